import { constantNumber } from "../../express/schema/constant-value.js";
import type { ExpressionOf } from "../../express/schema/expressions.js";
import { describeType, LOGICAL, REAL, shapeOf, STRING } from "../../express/schema/types.js";
import { CompileError, infix, literal, Precedence, type Code } from "./code.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";

const HELPERS = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  DIV: "div",
  MOD: "mod",
  "**": "power",
} as const;

/** Clauses 12.1, 12.2.5, 12.3.2 and 12.5.2: the operators on numbers, strings and binaries. */
export function compileArithmetic(
  context: Context,
  node: ExpressionOf<"binary">,
  operator: keyof typeof HELPERS | "LIKE",
): Code {
  const { type } = node;
  if (type.kind === "generic") {
    throw new CompileError(
      node.at,
      `cannot compile ${operator} on ${describeType(node.left.type)} and ${describeType(node.right.type)}`,
    );
  }
  const operandType = operator === "LIKE" ? STRING : shapeOf(type) === "number" ? REAL : type;
  const [left, right] = [compileAs(context, node.left, operandType), compileAs(context, node.right, operandType)];
  if (operator === "LIKE") return context.call("like", [left, right], LOGICAL, false);
  if (type.kind === "binary") return context.call("joinBits", [left, right], type);
  if (!left.maybe && !right.maybe) {
    if (operator === "+" || operator === "-") return infix(left, operator, right, Precedence.sum, type);
    const isSafeDivision = operator === "/" && (constantNumber(node.right) ?? 0) !== 0;
    if (operator === "*" || isSafeDivision) return infix(left, operator, right, Precedence.product, type);
  }
  return context.call(type.kind === "string" ? "joinText" : HELPERS[operator], [left, right], type);
}

export function compileSign(context: Context, { operator, operand, type }: ExpressionOf<"unary">): Code {
  const value = compileAs(context, operand, type);
  if (operator === "+") return value;
  if (operand.kind === "number") return literal(String(0 - operand.value), type);
  // Subtracting from 0 never gives -0.
  return value.maybe
    ? context.call("negate", [value], type)
    : infix(literal("0", type), "-", value, Precedence.sum, type);
}
