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
  if (depth > 2) return "(…)";
  // Neighbours of one entity name it once: "(IfcWall #1, #2, IfcSlab #3)".
  const show = (item: unknown, index: number): string => {
    const previous = items[index - 1];
    const isLikePrevious = isStored(item) && isStored(previous) && item.$type === previous.$type;
    return isLikePrevious ? `#${item.$id}` : showValue(item, depth + 1);
  };
  return `(${showList(items, max, show)})`;
}

function isStored(value: unknown): value is Instance {
  return value instanceof Instance && value.$store !== undefined;
}

/** The first few items, and the count of the rest. */
export function showList<Item>(
  items: readonly Item[],
  max: number,
  show: (item: Item, index: number) => string,
): string {
  const rest = items.length > max ? [`and ${items.length - max} more`] : [];
  return [...items.slice(0, max).map((item, index) => show(item, index)), ...rest].join(", ");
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
