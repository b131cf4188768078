import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { attributesOf } from "../../../templates/index.js";
import { migrate } from "../../../upgrade/migrate/index.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { instancesOf } from "../../templates/step/writer/contents.js";
import { releases } from "../../templates/step/writer/releases.js";

/** Both models are read from bytes, so that what is compared is what is saved. */
function migrateShared(path: string, to: string) {
  const bytes = readFileSync(sharedPath("models", `${path}.ifc`));
  const { model, report } = migrate(bytes, { to });
  const saved = releases[to].write(model);
  return { bytes, saved, report, before: releases[report.from].read(bytes), after: releases[to].read(saved) };
}

/** With ids for references. */
function plain(value) {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object") return value;
  return value.$id ?? (value.$type === undefined ? value : [value.$type, plain(value.value)]);
}

/** The instances that are gone and the values that differ, where the report has no entry for them. */
function silentChanges({ before, after, report }): string[] {
  const told = new Set(
    report.entries.filter(({ action }) => action !== "violates").map(({ id, attribute }) => `${id} ${attribute ?? ""}`),
  );
  const stored = new Map<string, string[]>();
  return instancesOf(before).flatMap((old) => {
    const { $id, $type } = old;
    const now = after.get($id);
    if (now?.$type !== $type && !told.has(`${$id} `)) return `${$type} #${$id}`;
    if (now === undefined) return [];
    if (!stored.has($type))
      stored.set(
        $type,
        attributesOf(before.schema, $type).flatMap(({ kind, name }) => (kind === "explicit" ? name : [])),
      );
    const text = (value): string => JSON.stringify(plain(value));
    const differing = stored
      .get($type)
      .filter((name) => old[name] !== undefined && text(old[name]) !== text(now[name]));
    return differing.filter((name) => !told.has(`${$id} ${name}`)).map((name) => `${$type}.${name} #${$id}`);
  });
}

describeWithData("exported models", () => {
  let webIfc;

  beforeAll(async () => {
    webIfc = new (createRequire(import.meta.url)("web-ifc").IfcAPI)();
    await webIfc.Init();
    webIfc.SetLogLevel(6);
  });

  /** By element, the number of its geometries. */
  function meshes(bytes: Uint8Array): Record<number, number> {
    const [opened, found] = [webIfc.OpenModel(bytes), {}];
    webIfc.StreamAllMeshes(opened, ({ expressID, geometries }) => (found[expressID] = geometries.size()));
    webIfc.CloseModel(opened);
    return found;
  }

  describe.each(["duplex", "Office_A_20110811", "AC20-FZK-Haus", "SampleHouse4", "IfcOpenHouse_IFC4"])("%s", (name) => {
    let run;

    beforeAll(() => {
      run = migrateShared(`exports/${name}`, "ifc4x3");
    });

    test("keeps every GlobalId, property value and storey content", () => {
      const differing = (entity: string, read): number[] =>
        run.before
          .all(entity)
          .flatMap((old) =>
            JSON.stringify(read(old)) === JSON.stringify(read(run.after.get(old.$id))) ? [] : old.$id,
          );
      expect(differing("IfcRoot", (root) => root.GlobalId)).toEqual([]);
      expect(differing("IfcPropertySingleValue", (each) => plain([each.Name, each.NominalValue, each.Unit]))).toEqual(
        [],
      );
      expect(differing("IfcPropertySet", (set) => plain(set.HasProperties))).toEqual([]);
      expect(
        differing("IfcSpatialStructureElement", (place) =>
          plain(place.ContainsElements.map((each) => each.RelatedElements)),
        ),
      ).toEqual([]);
    });

    test("loses only the style assignments, and changes nothing in silence", () => {
      const gone = instancesOf(run.before).filter(({ $id }) => run.after.get($id) === undefined);
      expect(plain(gone)).toEqual(plain(run.before.all("IfcPresentationStyleAssignment")));
      expect(silentChanges(run)).toEqual([]);
    });

    test("has no new attribute or reference error", () => {
      const errors = (release: string, model): string[] =>
        releases[release]
          .validate(model, { rules: ["syntax", "attribute", "reference"] })
          .flatMap(({ severity, id, attribute }) => (severity === "error" ? `${id} ${attribute}` : []));
      const known = new Set(errors(run.report.from, run.before));
      expect(errors("ifc4x3", run.after).filter((error) => !known.has(error))).toEqual([]);
    });

    test("gives web-ifc the same meshes", () => {
      const expected = meshes(run.bytes);
      expect(Object.keys(expected).length).toBeGreaterThan(20);
      expect(meshes(run.saved)).toEqual(expected);
    });
  });
});

describeWithData("populations", () => {
  test.each([
    ["IFC2X3_TC1", "ifc4"],
    ["IFC2X3_TC1", "ifc4x3"],
    ["IFC4_ADD2_TC1", "ifc4x3"],
  ])("%s reaches %s well-typed, with every instance and value in the output or the report", (name, to) => {
    const run = migrateShared(`populations/${name}`, to);
    expect(run.after.problems).toEqual([]);
    expect(silentChanges(run)).toEqual([]);
  });
});
