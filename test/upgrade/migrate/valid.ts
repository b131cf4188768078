import { expect } from "@jest/globals";
import { releases } from "../../templates/step/writer/releases.js";
import { fileOf, linesOf, migrated, outcomes } from "./support.js";

export function errorsIn(release: string, model): string[] {
  return releases[release]
    .validate(model)
    .flatMap(({ severity, id, rule, attribute }) => (severity === "error" ? `#${id} ${rule ?? attribute}` : []));
}

export interface Repair {
  readonly title: string;
  readonly from: string;
  /** Records that the next release must have. */
  readonly has: string;
  readonly gone?: number[];
  readonly dropped?: string[];
  readonly violates?: string[];
}

/** The input is valid, each change is reported, and IFC4X3 is reached with no more errors than the next release. */
export function expectRepair(schema: string, { from, has, gone = [], dropped = [], violates = [] }: Repair): void {
  const release = schema.toLowerCase();
  expect(errorsIn(release, releases[release].read(fileOf(schema, from)))).toEqual([]);
  const { records, ...report } = outcomes(schema, release === "ifc4" ? "ifc4x3" : "ifc4", {
    title: "",
    from,
    to: "",
  }).actual;
  const idOf = (record: string): number => parseInt(record.slice(1));
  const wanted = new Set([...linesOf(has).map(idOf), ...gone]);
  expect(records.filter((record) => wanted.has(idOf(record)))).toEqual(linesOf(has));
  expect(report).toEqual({ dropped, violates, silent: [] });
  expect(errorsIn("ifc4x3", migrated(schema, from, { to: "ifc4x3" }).model)).toHaveLength(violates.length);
}
