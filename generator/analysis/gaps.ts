import type { Enumeration } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { includes } from "../../express/schema/type-relations.js";
import { baseOf, shapeOf, type Type } from "../../express/schema/types.js";
import { isTuple, type SizeRange } from "../../templates/schema/bounds.js";
import { sizesOf } from "../typing/references.js";

// How much of a value can be `?`, from the best case to the worst.
export const WHOLE = 0;
export const MAY_BE_ABSENT = 1;
/** It may also be there with an item or attribute missing, or with a size that its type does not allow. */
export const MAY_LACK_PARTS = 2;

/** What a whole value can lose on becoming a value of `to`. */
export function gapOfConversion(expression: Expression, to: Type): number {
  const target = baseOf(to);
  if (expression.kind === "aggregate" && target.kind === "aggregate") {
    const { items } = expression;
    const isCounted = items.every(({ times }) => times === undefined);
    const size = isCounted
      ? { min: target.collection === "set" ? Math.min(1, items.length) : items.length, max: items.length }
      : { min: 0, max: Infinity };
    return fits(size, sizesOf(target)) && items.every(({ value }) => gapOfConversion(value, target.element) === WHOLE)
      ? WHOLE
      : MAY_LACK_PARTS;
  }
  return gapBetween(expression.type, to);
}

function fits(size: SizeRange, allowed: SizeRange): boolean {
  return !isTuple(allowed) || (size.min >= allowed.min && size.max <= allowed.max);
}

function gapBetween(from: Type, to: Type): number {
  const [source, target] = [baseOf(from), baseOf(to)];
  if (from === to || target.kind === "generic" || source.kind === "indeterminate") return WHOLE;
  if (target.kind === "aggregate") {
    if (source.kind !== "aggregate" || source.optional) return MAY_LACK_PARTS;
    const sizes =
      target.collection === "set" && source.collection !== "set" ? { ...sizesOf(source), min: 0 } : sizesOf(source);
    return fits(sizes, sizesOf(target)) && gapBetween(source.element, target.element) === WHOLE
      ? WHOLE
      : MAY_LACK_PARTS;
  }
  if (["entity", "select"].includes(shapeOf(to))) return includes(to, from) ? WHOLE : MAY_BE_ABSENT;
  if (shapeOf(from) !== shapeOf(to) || (source.kind === "logical" && target.kind === "boolean")) return MAY_BE_ABSENT;
  return source.kind !== "enumeration" || hasAllItems(target as Enumeration, source) ? WHOLE : MAY_BE_ABSENT;
}

export function hasAllItems(outer: Enumeration, inner: Enumeration): boolean {
  return outer === inner || inner.items.every((item) => outer.items.includes(item));
}
