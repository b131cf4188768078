import { roleNamed } from "../../../express/schema/attributes.js";
import { constantString } from "../../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../../express/schema/expressions.js";
import { asAggregate } from "../../../express/schema/type-relations.js";
import { Unwordable } from "../english.js";
import { measureOf, template, type Term } from "../terms.js";
import { argumentOf, type Context } from "./context.js";
import { readValue } from "./values.js";

const BUILTIN_NOUNS: Readonly<Record<string, string>> = {
  ABS: "absolute value",
  ACOS: "arc cosine",
  ASIN: "arc sine",
  BLENGTH: "number of bits",
  COS: "cosine",
  EXP: "exponential",
  HIBOUND: "upper bound",
  HIINDEX: "highest index",
  LENGTH: "number of characters",
  LOBOUND: "lower bound",
  LOG: "natural logarithm",
  LOG2: "binary logarithm",
  LOG10: "decimal logarithm",
  LOINDEX: "lowest index",
  SIN: "sine",
  SQRT: "square root",
  TAN: "tangent",
  VALUE: "numeric value",
};

/** The aggregate whose members the expression counts. */
export function countedBy(node: Expression): Expression | undefined {
  const indexed = argumentOf(node, "HIINDEX");
  const collection = indexed && asAggregate(indexed.type)?.collection;
  return collection === undefined || collection === "array" ? argumentOf(node, "SIZEOF") : indexed;
}

/** A built-in function that gives a value other than a logical one. */
export function readBuiltinValue(context: Context, node: ExpressionOf<"builtin">): Term {
  const [first, second] = node.args;
  if (first === undefined) throw new Unwordable();
  const value = readValue(context, first);
  const noun = countedBy(node) === undefined ? BUILTIN_NOUNS[node.name] : "number of members";
  if (noun !== undefined) return measureOf(value, noun);
  if (node.name === "NVL" && second)
    return template("{1} (or {2} if that is not set)", value, readValue(context, second));
  const role = node.name === "USEDIN" ? roleNamed(context.schema.qualified, constantString(second) ?? "") : undefined;
  if (role === undefined) throw new Unwordable();
  return {
    kind: "instances",
    entity: role.entity.name,
    referringTo: { target: value, attribute: role.attribute.name },
  };
}
