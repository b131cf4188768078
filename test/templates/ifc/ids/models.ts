import { read as read2x3 } from "../../../../generated/ifc2x3/index.js";
import { read as read4 } from "../../../../generated/ifc4/index.js";
import { read as read4x3 } from "../../../../generated/ifc4x3/index.js";
import { checkSpecifications, entityFacet, type Facet } from "../../../../templates/ifc/ids/index.js";
import { defines, set, stepFile } from "../psets/files.js";

export const ifc2x3 = (...records: string[]) => read2x3(stepFile("IFC2X3", records.join("\n")));
export const ifc4 = (...records: string[]) => read4(stepFile("IFC4", records.join("\n")));
export const ifc4x3 = (...records: string[]) => read4x3(stepFile("IFC4X3_ADD2", records.join("\n")));

export const WALLS = entityFacet({ name: "IFCWALL" });

/** A set #id of the objects, with the members that follow it in number. Each is a record without its id. */
export function setOf(id: number, objects: string, name: string, ...members: string[]): string {
  const ids = members.map((_, index) => `#${id + 2 + index}`);
  const records = members.map((member, index) => `${ids[index] ?? ""}=${member};`);
  return [set(id, name, ids.join(",")), defines(id + 1, objects, `#${id}`), ...records].join("\n");
}

export const value = (name: string, nominal: string, unit = "$") =>
  `IFCPROPERTYSINGLEVALUE('${name}',$,${nominal},${unit})`;

export function failuresOf(model: unknown, applicability: Facet[], ...requirements: Facet[]) {
  return checkSpecifications(model, [{ name: "", applicability, requirements }]).flatMap(({ failures }) => failures);
}

/** The ids of the instances that the facets choose. */
export function chosen(model: unknown, ...applicability: Facet[]): number[] {
  const results = checkSpecifications(model, [{ name: "", cardinality: "prohibited", applicability }]);
  return results.flatMap(({ failures }) => failures.map(({ id }) => id));
}

/** What was found in each wall that fails, by id. */
export function foundInWalls(model: unknown, requirement: Facet): Record<number, string | undefined> {
  return Object.fromEntries(failuresOf(model, [WALLS], requirement).map(({ id, unmet }) => [id, unmet[0]?.found]));
}
