import { asAggregate } from "../../express/schema/type-relations.js";
import { baseOf, leavesOf, shapeOf, viewsOf, type BaseType, type Type } from "../../express/schema/types.js";
import { atom, isNothing, type Code } from "./code.js";
import type { Context } from "./context.js";

// A value is described when it carries its kind of aggregate, its first index and its enumeration at run time.
// GENERIC values always are. Others become so only where the outcome can depend on it.

/** The type, and those of all that its values can hold, short of attributes. */
function partsOf(type: Type): BaseType[] {
  const parts = new Set([baseOf(type)]);
  for (const part of parts) {
    if (part.kind === "aggregate") parts.add(baseOf(part.element));
    else if (shapeOf(part) === "select") for (const leaf of leavesOf(part)) parts.add(baseOf(leaf));
  }
  return [...parts];
}

export function isUnordered(type: Type): boolean {
  const base = baseOf(type);
  return base.kind === "aggregate" && (base.collection === "set" || base.collection === "bag");
}

export function holdsUnordered(type: Type): boolean {
  return partsOf(type).some(isUnordered);
}

export function holdsEnumeration(type: Type): boolean {
  return partsOf(type).some(({ kind }) => kind === "enumeration");
}

/** Whether a value of the type would pass for something else without its description. */
export function needsDescription(type: Type): boolean {
  return (
    holdsEnumeration(type) || partsOf(type).some((part) => part.kind === "aggregate" && part.collection !== "list")
  );
}

/** Whether the aggregates that a select can hold differ in kind or first index, at any depth. */
export function mixesAggregates(select: Type): boolean {
  if (viewsOf(select, "aggregate").length < 2) return false;
  return partsOf(asAggregate(select) ?? select).some(
    (part) => part.kind === "aggregate" && part.collection === "aggregate",
  );
}

/** The type of the items at the bottom of nested aggregates. */
export function innermost(type: Type): Type {
  const base = baseOf(type);
  return base.kind === "aggregate" ? innermost(base.element) : type;
}

export function describeTagged(context: Context, code: Code): Code {
  const { schema, names } = context.program;
  const bases = schema.types.flatMap((type) =>
    type.kind === "enumeration" && type.root ? [[names.declared(type), names.declared(type.root)] as const] : [],
  );
  const table = bases.length === 0 ? [] : [JSON.stringify(Object.fromEntries(bases))];
  return context.call("described", [code, ...table], code.type, code.maybe);
}

/** An aggregate whose items are ready to be hashed: each SET or BAG in them says that its order does not count. */
export function withUnorderedItems(context: Context, code: Code): Code {
  const base = baseOf(code.type);
  if (base.kind !== "aggregate" || isNothing(code) || !holdsUnordered(base.element)) return code;
  return context.withName("item", (name) => {
    const { text } = markUnordered(context, atom(name, base.element, false));
    return context.call("mapItems", [code, `(${name}) => ${text}`], code.type);
  });
}

function markUnordered(context: Context, code: Code): Code {
  return shapeOf(code.type) === "aggregate" ? withOrderMarked(context, code) : describeTagged(context, code);
}

/** An aggregate in which each SET or BAG, itself included, says that its order does not count. */
export function withOrderMarked(context: Context, code: Code): Code {
  const base = baseOf(code.type);
  if (base.kind !== "aggregate" || isNothing(code)) return code;
  return withCollection(context, withUnorderedItems(context, code), base.collection);
}

/** A SET or BAG that says which it is. Any other aggregate is left as it is. */
export function withCollection(context: Context, code: Code, collection: string): Code {
  if (collection !== "set" && collection !== "bag") return code;
  return context.call("unorderedAs", [code, `"${collection.toUpperCase()}"`], code.type);
}
