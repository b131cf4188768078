import type { ReleaseName } from "./releases.js";

const SPECIFICATIONS = "https://standards.buildingsmart.org/IFC/RELEASE/";

/** IFC2X3's pages are filed by subschema, which the EXPRESS file does not name, so it has no links. */
export const SPECIFICATION_PAGES: Partial<Record<ReleaseName, (name: string) => string>> = {
  ifc4: (name) => `${SPECIFICATIONS}IFC4/ADD2_TC1/HTML/link/${name.toLowerCase()}.htm`,
  ifc4x3: (name) => `${SPECIFICATIONS}IFC4_3/HTML/lexical/${name}.htm`,
};
