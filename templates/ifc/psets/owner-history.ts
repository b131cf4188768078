import type { Instance } from "../../model/instance.js";
import { entitiesIn } from "./attributes.js";

/** For a new set or relationship of the entity: its own, or else the model's first where the release requires one. */
export function ownerHistoryFor(entity: Instance): Instance | undefined {
  const [own] = entitiesIn(entity, "OwnerHistory");
  return own ?? (isRequired(entity) ? entity.$store?.all("IfcOwnerHistory")[0] : undefined);
}

export function requireOwnerHistory(entity: Instance, place: string): void {
  if (isRequired(entity) && ownerHistoryFor(entity) === undefined)
    throw new Error(`${place}: a new set needs an IfcOwnerHistory in this release, and the model has none`);
}

function isRequired({ $kind }: Instance): boolean {
  return $kind.layout.byName.get("OwnerHistory")?.optional === false;
}
