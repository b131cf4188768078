import type { Expression } from "../../express/schema/expressions.js";
import { describeType, type Type } from "../../express/schema/types.js";

/** A type as a declaration writes it, with its bounds: `LIST [1:?] OF UNIQUE Point`. */
export function expressType(type: Type): string {
  if (type.kind === "aggregate") {
    const { collection, lower, upper, optional, unique, element } = type;
    const bounds = `[${lower ? boundText(lower) : 0}:${upper ? boundText(upper) : "?"}]`;
    const flags = `${optional ? "OPTIONAL " : ""}${unique ? "UNIQUE " : ""}`;
    return `${collection.toUpperCase()} ${bounds} OF ${flags}${expressType(element)}`;
  }
  if (!("width" in type) || type.width === undefined) return describeType(type);
  return `${describeType(type)}(${boundText(type.width)})${type.fixed ? " FIXED" : ""}`;
}

/** Names, numbers and arithmetic. Anything else, such as a query or a string, is left out as `...`. */
function boundText(bound: Expression): string {
  switch (bound.kind) {
    case "number":
      return String(bound.value);
    case "indeterminate":
      return "?";
    case "self":
      return "SELF";
    case "constant":
      return bound.constant.name;
    case "variable":
      return bound.variable.name;
    case "group":
      return `${boundText(bound.target)}\\${bound.entity.name}`;
    case "attribute": {
      const name = bound.candidates[0]?.attribute.name ?? "...";
      return bound.target.kind === "self" ? name : `${boundText(bound.target)}.${name}`;
    }
    case "index":
      return `${boundText(bound.target)}[${boundText(bound.index)}${bound.last ? `:${boundText(bound.last)}` : ""}]`;
    case "builtin":
    case "call":
      return `${bound.kind === "call" ? bound.algorithm.name : bound.name}(${bound.args.map(boundText).join(", ")})`;
    case "unary":
      return `${bound.operator === "NOT" ? "NOT " : bound.operator}${operandText(bound.operand)}`;
    case "binary":
      return `${operandText(bound.left)} ${bound.operator} ${operandText(bound.right)}`;
    default:
      return "...";
  }
}

function operandText(operand: Expression): string {
  return operand.kind === "binary" || operand.kind === "unary" ? `(${boundText(operand)})` : boundText(operand);
}
