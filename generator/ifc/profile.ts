import type { Schema } from "../../express/index.js";
import type { Profile } from "../profile.js";
import { IFC_PHRASES } from "./phrases.js";
import { SPECIFICATION_PAGES, type ReleaseName } from "./releases.js";

/** A draft, an extension or an edited copy of IFC gets IFC's conventions too; only a release gets links and phrases. */
export function profileOf(schema: Schema, release: ReleaseName | undefined): Profile {
  const root = schema.entities.find(({ name }) => name === "IfcRoot");
  if (!root?.attributes.some(({ name }) => name === "GlobalId")) return { credit: [], filledIn: [] };
  return {
    credit: ["IFC is © buildingSMART International, licensed under CC BY-ND 4.0."],
    conventions: "ifcConventions",
    checks: "ifcChecks",
    helpers: ["globalIdFromUuid", "newGlobalId", "uuidFromGlobalId"],
    filledIn: ["IfcRoot.GlobalId"],
    link: release && SPECIFICATION_PAGES[release],
    phrases: release && IFC_PHRASES,
  };
}
