import type { EntityKind } from "../../model/entity-kind.js";
import type { Store } from "../../model/store.js";
import type { Facet } from "./facets/facet.js";
import { listed } from "./wording.js";

/** The usual reason why nothing applies: the IDS says IFCWALL, and the model has IfcWallStandardCase. Or else "". */
export function subtypeHint(store: Store, applicability: readonly Facet[]): string {
  const { binding, rows } = store;
  const mayApply = (kind: EntityKind): boolean => applicability.every((facet) => facet.mayMatch(kind));
  const isPassedOver = (kind: EntityKind): boolean =>
    !mayApply(kind) &&
    [...kind.layout.lineage].some((name) => !binding.catalog.entity(name).abstract && mayApply(binding.kind(name)));
  const codes = binding.kinds.flatMap((kind) => (kind && isPassedOver(kind) ? [kind.code] : []));
  const present = new Set(Array.from(rows.withCodes(codes), (row) => rows.codes[row] ?? 0));
  const subtypes = [...present].flatMap((code) => binding.kinds[code]?.layout.name ?? []);
  if (subtypes.length === 0) return "";
  return ` The model has ${listed(subtypes, "and", String)}, but an entity facet does not match subtypes.`;
}
