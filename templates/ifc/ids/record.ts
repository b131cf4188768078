import type { Instance } from "../../model/instance.js";
import type { Facet } from "./facets/facet.js";

/** What the facets match in a passing instance, each under its `field`. Of two with one field, the later counts. */
export function recordOf(instance: Instance, facets: readonly Facet[]): object {
  const fields = new Map<string, unknown>([["entity", instance]]);
  const groups = new Map<string, Map<string, unknown>>();
  for (const facet of facets) {
    const { field } = facet.options;
    if (field === undefined) continue;
    const value = facet.examine(instance).value?.();
    if (typeof field === "string") {
      fields.set(field, value ?? fields.get(field));
    } else {
      const [name, key] = field;
      const group = groups.get(name) ?? new Map<string, unknown>();
      groups.set(name, group.set(key, value ?? group.get(key)));
    }
  }
  for (const [name, group] of groups) fields.set(name, Object.fromEntries(group));
  return Object.fromEntries(fields);
}
