import { readXml, type Model } from "../../releases/ifcxml.js";
import type { Release } from "../releases/houses.js";
import { savedRecords } from "../templates/step/writer/contents.js";

export const NAMESPACES: Record<Release, string> = {
  ifc2x3: "http://www.iai-tech.org/ifcXML/IFC2x3/FINAL",
  ifc4: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML",
  ifc4x3: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2",
};

/** A file under IFC4's root. Its body starts on line 2. */
export function xmlFile(release: Release, ...body: string[]): string {
  return [`<ifcXML xmlns="${NAMESPACES[release]}">`, ...body, "</ifcXML>"].join("\n");
}

/** The same under the root of IFC2X3. */
export function olderXmlFile(release: Release, ...body: string[]): string {
  const start = `<ex:iso_10303_28 version="2.0"><uos xmlns="${NAMESPACES[release]}">`;
  return [start, ...body, "</uos></ex:iso_10303_28>"].join("\n");
}

export interface Outcome {
  /** The model as STEP. */
  readonly records: string[];
  /** Each as `line severity: message`. */
  readonly problems: string[];
}

export function outcomeOf(model: Model): Outcome {
  return {
    records: savedRecords(model)?.split("\n").filter(Boolean) ?? [],
    problems: model.problems.map(({ line, severity, message }) => `${line} ${severity}: ${message}`),
  };
}

export async function readBody(release: Release, ...body: string[]): Promise<Outcome> {
  return outcomeOf(await readXml(xmlFile(release, ...body)));
}

/** The outcome of a file without problems. */
export function clean(...records: string[]): Outcome {
  return { records, problems: [] };
}
