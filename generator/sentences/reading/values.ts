import { printable } from "../../../express/printable.js";
import { attributesNamed, originOf } from "../../../express/schema/attributes.js";
import { constantString, constantValue } from "../../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../../express/schema/expressions.js";
import { baseOf } from "../../../express/schema/types.js";
import { listOf, Unwordable } from "../english.js";
import { literalTerm, placeholders, template, type Term } from "../terms.js";
import { readOperation } from "./arithmetic.js";
import { readBuiltinValue } from "./builtins.js";
import { expand, type Context } from "./context.js";
import { readElement } from "./elements.js";

export function readValue(context: Context, expression: Expression): Term {
  const node = expand(context, expression);
  const read = (each: Expression): Term => readValue(context, each);
  const constant = constantValue(node);
  if (constant !== undefined)
    return literalTerm(typeof constant === "number" ? `${constant}` : `'${printable(constant)}'`);
  switch (node.kind) {
    case "item":
      return literalTerm(node.value);
    case "logical":
      return literalTerm(String(node.value).toLowerCase());
    case "constant":
      return template(node.constant.name);
    case "self":
      return { kind: "self", isEntity: node.type.kind === "entity" };
    case "population":
      return { kind: "instances", entity: node.entity.name };
    case "variable": {
      const depth = context.members.get(node.variable);
      if (depth === undefined) throw new Unwordable();
      return { kind: "member", depth };
    }
    case "group":
      return read(node.target);
    case "attribute":
      return readAttribute(context, node);
    case "index":
      return readElement(context, node);
    case "builtin":
      return readBuiltinValue(context, node);
    case "aggregate":
      return readInitializer(node, read);
    case "construct": {
      const list = placeholders(node.args.length).join(", ");
      const isBracketed = node.args.length === 1 && node.args[0]?.kind === "aggregate";
      return template(`the ${node.entity.name} ${isBracketed ? list : `(${list})`}`, ...node.args.map(read));
    }
    case "call": {
      const { name } = node.algorithm;
      const args = node.args.map((each) => readArgument(context, each));
      const inputs = node.args.length === 0 ? "" : ` for ${listOf(placeholders(node.args.length), "and")}`;
      return template(context.phrases.get(name)?.value ?? `the result of ${name}${inputs}`, ...args);
    }
    case "unary":
    case "binary":
      return readOperation(node, read);
    default:
      throw new Unwordable();
  }
}

/** A function that is given `'SCHEMA.NAME'` is given a type. */
export function readArgument(context: Context, node: Expression): Term {
  if (node.kind === "aggregate") return readInitializer(node, (item) => readArgument(context, item));
  const type = context.schema.qualified.get(constantString(node)?.toUpperCase() ?? "");
  return type === undefined ? readValue(context, node) : template(`the type ${type.name}`);
}

function readInitializer({ items }: ExpressionOf<"aggregate">, read: (node: Expression) => Term): Term {
  if (items.some(({ times }) => times !== undefined)) throw new Unwordable();
  const text = items.length === 0 ? "an empty list" : `(${placeholders(items.length).join(", ")})`;
  return template(text, ...items.map(({ value }) => read(value)));
}

function readAttribute(context: Context, { target, candidates }: ExpressionOf<"attribute">): Term {
  const attribute = candidates[0]?.attribute;
  if (attribute === undefined) throw new Unwordable();
  const owner = originOf(attribute).owner.name;
  const whole = baseOf((target.kind === "group" ? target.target : target).type);
  const isAmbiguous = whole.kind === "entity" && attributesNamed(whole, attribute.name).length > 1;
  const name = isAmbiguous ? `${attribute.name} (from ${owner})` : attribute.name;
  return { kind: "property", of: readValue(context, target), name, owner };
}
