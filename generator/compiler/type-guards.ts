import type { NamedType } from "../../express/schema/declarations.js";
import { includes } from "../../express/schema/type-relations.js";
import { BOOLEAN, leavesOf, type Leaf } from "../../express/schema/types.js";
import { quoted } from "../printing/text.js";
import type { Code, Reference } from "./code.js";
import type { Context } from "./context.js";

/** `isA(subject, name)`. It narrows a reference, unless TypeScript could be left with `never`. */
export function typeGuard(context: Context, subject: Code, type: NamedType): Code {
  const { names, schema } = context.program;
  const test = (value: Code): Code => context.call("isA", [value, quoted(names.declared(type))], BOOLEAN, false);
  const { reference } = subject;
  const declarations: readonly NamedType[] = type.kind === "entity" ? schema.entities : schema.types;
  if (reference === undefined || !declarations.includes(type)) return test(subject);
  if (!canNarrow(context, subject, reference, type)) return test(context.call("widen", [subject], subject.type));
  context.narrowing.recordTest(reference.path);
  return { ...test(subject), whenTrue: new Map([[reference.path, { types: leavesOf(type) }]]) };
}

/** Whether both outcomes of the test leave the reference a type. */
function canNarrow({ narrowing }: Context, subject: Code, reference: Reference, type: NamedType): boolean {
  if (reference.isAssigned || !narrowing.isTracked(reference.path)) return false;
  const narrowed = reference.fact?.types;
  if (narrowed === undefined && subject.type.kind === "generic") return true;
  const current = narrowed ?? leavesOf(subject.type);
  const isInside = (leaf: Leaf): boolean => includes(type, leaf);
  const hasPart = leavesOf(type).some((leaf) => includes({ kind: "union", members: current }, leaf));
  // A failed test removes only what an earlier one has narrowed to.
  return narrowed === undefined ? hasPart || current.some(isInside) : hasPart && !current.some(isInside);
}
