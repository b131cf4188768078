import { isAggregate, isFields } from "../../model/instance.js";
import { entryOf } from "../../validate/rule-set.js";
import type { PropertyTemplate } from "./templates.js";
import { itemFor } from "./typed-values.js";

/** A caller's value with its enumeration items spelled as in the template. What is no item is left for the error. */
export function withItems(value: unknown, template: PropertyTemplate): unknown {
  if (template.kind !== "enumerated" || !isAggregate(value)) return value;
  return value.map((each) => itemFor(each, template.items) ?? each);
}

/** Whether writing a caller's value would give what reading gives already. */
export function isSameValue(given: unknown, present: unknown, { kind }: PropertyTemplate): boolean {
  // A complex property is compared member by member, since `undefined` removes even one that cannot be read.
  return isEqual(given, present) && (kind !== "complex" || isEmpty(given));
}

function isEqual(a: unknown, b: unknown): boolean {
  if (isAggregate(a) && isAggregate(b)) return a.length === b.length && b.every((item, at) => isEqual(a[at], item));
  if (!isFields(a) || !isFields(b)) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => isEqual(entryOf(a, key), entryOf(b, key)));
}

function isEmpty(value: unknown): boolean {
  return isFields(value) && Object.keys(value).length === 0;
}
