import type { Schema } from "../../express/index.js";
import type { Profile } from "../profile.js";
import type { ReleaseName } from "./releases.js";

const SPECIFICATIONS = "https://standards.buildingsmart.org/IFC/RELEASE/";

/** IFC2X3's pages are filed by subschema, which the EXPRESS file does not name, so it has no links. */
const PAGES: Partial<Record<ReleaseName, (name: string) => string>> = {
  ifc4: (name) => `${SPECIFICATIONS}IFC4/ADD2_TC1/HTML/link/${name.toLowerCase()}.htm`,
  ifc4x3: (name) => `${SPECIFICATIONS}IFC4_3/HTML/lexical/${name}.htm`,
};

/** A draft, an extension or an edited copy of IFC gets IFC's conventions too; only a release gets links. */
export function profileOf(schema: Schema, release: ReleaseName | undefined): Profile {
  const root = schema.entities.find(({ name }) => name === "IfcRoot");
  if (!root?.attributes.some(({ name }) => name === "GlobalId")) return { credit: [], filledIn: [] };
  return {
    credit: ["IFC is © buildingSMART International, licensed under CC BY-ND 4.0."],
    conventions: "ifcConventions",
    filledIn: ["IfcRoot.GlobalId"],
    link: release && PAGES[release],
  };
}
