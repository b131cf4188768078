import type { FormatAdvice, SchemaFit } from "../model/binding.js";

/** The releases whose bindings are shipped, oldest first. */
export const RELEASE_NAMES = ["ifc2x3", "ifc4", "ifc4x3"] as const;

export type Release = (typeof RELEASE_NAMES)[number];

interface Version {
  /** Its names, with drafts, addenda and corrigenda. */
  readonly names: RegExp;
  /** The names of exactly the schema that a release's bindings are made from. */
  readonly exact?: RegExp;
  /** The releases that can read it, the nearest first. */
  readonly releases: readonly [Release, ...Release[]];
}

const VERSIONS: readonly Version[] = [
  { names: /^IFC2X3(?!\d)/, exact: /^IFC2X3(_TC1)?$/, releases: ["ifc2x3"] },
  { names: /^IFC(4|2X4)(?![\dX.])/, exact: /^IFC4(_ADD2(_TC1)?)?$/, releases: ["ifc4"] },
  { names: /^IFC4X1(?!\d)/, releases: ["ifc4", "ifc4x3"] },
  { names: /^IFC4X2(?!\d)/, releases: ["ifc4x3", "ifc4"] },
  { names: /^IFC4X3(?!\d)/, exact: /^IFC4X3_ADD2$/, releases: ["ifc4x3"] },
];

function versionOf(name: string): Version | undefined {
  return VERSIONS.find(({ names }) => names.test(name));
}

/** The release that `name` spells, in any letter case. */
export function releaseNamed(name: string): Release | undefined {
  return RELEASE_NAMES.find((release) => release === name.toLowerCase());
}

/** For a schema's name in upper case. */
export function nearestRelease(name: string): Release | undefined {
  return versionOf(name)?.releases[0];
}

export function ifcSchemaFit(declared: string, own: string): SchemaFit {
  const theirs = versionOf(declared);
  const ours = versionOf(own);
  if (theirs === undefined) return { fit: "other" };
  if (theirs === ours) return { fit: ours.exact?.test(declared) && ours.exact.test(own) ? "same" : "near" };
  if (ours?.exact !== undefined && theirs.releases.includes(ours.releases[0])) return { fit: "near" };
  return { fit: "other", advice: `Import read from "ifc-bindgen/${theirs.releases[0]}" instead.` };
}

export const ifcFormatAdvice: FormatAdvice = {
  name: "an IFC file",
  zip: "This is a zip archive, as an .ifczip is. Unzip it and read the .ifc file inside.",
  xml: 'This is XML. Read ifcXML with `readXml` of "ifc-bindgen/ifcxml" or `read` of "ifc-bindgen/any", or run `ifc-bindgen convert`.',
};
