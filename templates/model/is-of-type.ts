import type { Binding } from "./binding.js";
import { isTagged } from "./instance.js";

/** A select holds a tagged value only under a tag that it lists, although TYPEOF also counts the types beneath. */
export function isOfType(binding: Binding, value: unknown, name: string): boolean {
  if (!binding.isA(value, name)) return false;
  if (!isTagged(value)) return true;
  const type = binding.catalog.valueType(name);
  return type.kind !== "select" || type.tags.has(value.$type);
}
