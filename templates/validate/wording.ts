import { Instance, isAggregate, isBinary, isTagged, propertyOf, valuesOf } from "../model/instance.js";

const MAX_TEXT_LENGTH = 80;
const MAX_ITEMS = 4;

/** A value in a few words. `$` is no value, as in a file. */
export function showValue(value: unknown, depth = 0): string {
  if (value === undefined) return "$";
  if (typeof value === "string")
    return JSON.stringify(value.length > MAX_TEXT_LENGTH ? `${value.slice(0, MAX_TEXT_LENGTH)}…` : value);
  if (isBinary(value)) return `${value.bitLength} bits`;
  if (isTagged(value)) return `${value.$type}(${showValue(value.value, depth)})`;
  if (value instanceof Instance)
    return value.$store ? `${value.$type} #${value.$id}` : value.$type + showItems(valuesOf(value), depth, Infinity);
  return isAggregate(value) ? showItems(value, depth, MAX_ITEMS) : JSON.stringify(value);
}

function showItems(items: readonly unknown[], depth: number, max: number): string {
  return depth > 2 ? "(…)" : `(${showList(items, max, (item) => showValue(item, depth + 1))})`;
}

/** The first few items, and the count of the rest. */
export function showList<Item>(items: readonly Item[], max: number, show: (item: Item) => string): string {
  const rest = items.length > max ? [`and ${items.length - max} more`] : [];
  return [...items.slice(0, max).map((item) => show(item)), ...rest].join(", ");
}

/** `Entity #12 (Name "…")` */
export function showInstance(instance: Instance, identifiers: readonly string[]): string {
  const known = identifiers.flatMap((name) => {
    const value = instance.$kind.layout.byName.has(name) ? propertyOf(instance, name) : undefined;
    return typeof value === "string" ? [`${name} ${showValue(value)}`] : [];
  });
  return `${instance.$type} #${instance.$id}${known.length === 0 ? "" : ` (${known.join(", ")})`}`;
}

/** "exactly 1", "at least 1", "2 to 3" */
export function showRange(min: number, max: number): string {
  if (min === max) return `exactly ${min}`;
  return max === Infinity ? `at least ${min}` : min === 0 ? `at most ${max}` : `${min} to ${max}`;
}
