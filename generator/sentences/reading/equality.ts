import type { Expression } from "../../../express/schema/expressions.js";
import { baseOf, shapeOf, type Type } from "../../../express/schema/types.js";
import { ALWAYS, literal, not, type Formula } from "../formula.js";
import { isSame, measureOf, template, type Term } from "../terms.js";
import { argumentOf, type Context } from "./context.js";
import { guardOf } from "./guards.js";
import { readValue } from "./values.js";

/** `=`, or with `isIdentity` `:=:`. */
export function readEquality(context: Context, left: Expression, right: Expression, isIdentity: boolean): Formula {
  const typed = [left, right].flatMap((side) => argumentOf(side, "TYPEOF") ?? []);
  const [first, second] = typed.map((value) => measureOf(readValue(context, value), "type"));
  const sameType = first && second && sameProperty(first, second);
  if (sameType !== undefined) return sameType;

  const [subject, other] = [readValue(context, left), readValue(context, right)];
  if (other.kind === "literal") return readHasValue(context, left, other.text);
  const relation = (text: string): Formula =>
    literal({ kind: "relation", subject, verb: "be", complement: template(text, other) });
  const mayBeEntity = ["entity", "select", "generic"].includes(shapeOf(left.type));
  if (isIdentity && mayBeEntity) return relation(other.kind === "self" ? "{1}" : "the same instance as {1}");
  // Of entities, "the same" would be taken for the same instance.
  if (mayBeEntity) return relation("equal in value to {1}");
  return sameProperty(subject, other) ?? relation("equal to {1}");
}

/** `value` as a literal term spells it. */
export function readHasValue(context: Context, node: Expression, value: string): Formula {
  const isAlwaysSet = isSame(guardOf(context, node), ALWAYS);
  const choices = isAlwaysSet ? choicesOf(node.type) : undefined;
  if (value === "false" && choices?.length === 2) return not(readHasValue(context, node, "true"));
  return literal({ kind: "value", subject: readValue(context, node), value, choices });
}

function choicesOf(type: Type): readonly string[] | undefined {
  const base = baseOf(type);
  if (base.kind === "enumeration") return base.items;
  if (base.kind === "boolean") return ["true", "false"];
  return base.kind === "logical" ? ["true", "false", "unknown"] : undefined;
}

/** "a has the same Dim as b", where both paths end alike. `measure` is what is compared of that Dim. */
function sameProperty(a: Term, b: Term, measure?: string): Formula | undefined {
  if (a.kind !== "property" || b.kind !== "property" || a.name !== b.name) return undefined;
  const noun = measure === undefined ? a.name : `${measure} in ${a.name}`;
  const complement = template(`the same ${noun} as {1}`, b.of);
  const isMeasureOfAttribute = a.owner === undefined && a.of.kind === "property" && a.of.of.kind === "member";
  return (
    (isMeasureOfAttribute ? sameProperty(a.of, b.of, noun) : undefined) ??
    literal({ kind: "relation", subject: a.of, verb: "have", complement })
  );
}
