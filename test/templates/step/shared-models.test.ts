import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../generated/ifc2x3/index.js";
import * as ifc4 from "../../../generated/ifc4/index.js";
import * as ifc4x3 from "../../../generated/ifc4x3/index.js";
import { releaseOf } from "../../../templates/ifc/release.js";
import { StoredModel } from "../../../templates/model/model.js";
import type { Entity } from "../../../templates/values.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { DeclaredTypes } from "./declared-type.js";

const releases = { ifc2x3, ifc4, ifc4x3 };
type AnyModel = ReturnType<(typeof releases)[keyof typeof releases]["read"]>;

const bytesOf = (path: string): Buffer => readFileSync(sharedPath("models", path));

function open(path: string): AnyModel {
  const bytes = bytesOf(path);
  return releases[releaseOf(bytes)].read(bytes);
}

function everyInstance(model: AnyModel): Entity[] {
  const store = StoredModel.storeOf(model);
  return Array.from({ length: store.rows.count }, (_, row) => store.at(row) ?? []).flat();
}

function modelsIn(folder: string): string[] {
  const names = readdirSync(sharedPath("models", folder)).filter((name) => name.endsWith(".ifc"));
  return names.map((name) => `${folder}/${name}`);
}

const kindsOf = ({ problems }: AnyModel): string[] =>
  [...new Set(problems.map((p) => `${p.severity} ${p.kind}`))].sort();

describeWithData("the shared models", () => {
  test.each(["IFC2X3_TC1", "IFC4_ADD2_TC1", "IFC4X3_ADD2"])(
    "every getter of %s agrees with its declared type",
    (name) => {
      const model = open(`populations/${name}.ifc`);
      const types = new DeclaredTypes(model.schema);
      const instances = everyInstance(model);
      // A derived attribute that redeclares a stored one keeps the inherited type, even where it has no value.
      const lies = instances.flatMap((instance) =>
        types.lies(instance, ({ kind, position }) => kind === "derived" && position !== undefined),
      );
      expect(instances.length).toBeGreaterThan(10_000);
      expect([...new Set(lies)]).toEqual([]);
      expect(model.problems).toEqual([]);
    },
  );

  test.each(["populations", "exports", "examples"])("each of the %s has the expected number of instances", (folder) => {
    const paths = modelsIn(folder);
    const expected = (path: string): number =>
      (JSON.parse(bytesOf(path.replace(/ifc$/, "expected.json")).toString()) as { instances: number }).instances;
    expect(paths).not.toEqual([]);
    expect(paths.map((path) => [path, open(path).size])).toEqual(paths.map((path) => [path, expected(path)]));
  });

  test.each([
    ["duplex", 57, 36, { "Level 1": 52, "Level 2": 73, "T/FDN": 14, Roof: 7 }],
    ["Office_A_20110811", 487, 180, { "Level 1": 403, "Level 2": 333, Roof: 10 }],
    ["AC20-FZK-Haus", 13, 16, { Erdgeschoss: 38, Dachgeschoss: 58 }],
    ["SampleHouse4", 5, 7, { "Ground Floor": 18, Roof: 2 }],
  ])("%s has its walls, openings and storey contents", (name, wallCount, openingCount, contents) => {
    const model = open(`exports/${name}.ifc`);
    const walls = model.all("IfcWall");
    const storeys = model.all("IfcBuildingStorey").map(({ Name, ContainsElements }): [string, number] => {
      const sizes = ContainsElements.map(({ RelatedElements }) => RelatedElements.length);
      return [Name ?? "", sizes.reduce((sum, size) => sum + size, 0)];
    });
    expect(walls).toHaveLength(wallCount);
    expect(walls.map(({ HasOpenings }) => HasOpenings.length).reduce((sum, size) => sum + size)).toBe(openingCount);
    expect(Object.fromEntries(storeys)).toEqual(contents);
  });

  const ODDITIES: Readonly<Record<string, readonly string[]>> = {
    DoubleBackSlashName: [],
    EmptyMultibyteString: [],
    FormallyIllegalFile: ["error attribute", "warning syntax"],
    IfcTriangulatedFaceSet: ["error attribute"],
    InvalidType: ["error attribute"],
    "KIT-Simple-Road-Test-Web-IFC4x3_RC2": ["error attribute", "error reference", "error syntax", "warning header"],
    Large_entity_label: [],
    NewlinesInStrings: [],
    RadianValuesOverPI: ["error attribute"],
    Wrongly1251Encoded: ["error header"],
    fileWithAbstractClass: ["error reference", "error syntax"],
  };

  test.each(Object.entries(ODDITIES))("odd/%s reads, with the problems %j", (name, kinds) => {
    const model = open(`odd/${name}.ifc`);
    const types = new DeclaredTypes(model.schema);
    const faulty = new Set(model.problems.map(({ id }) => id));
    const lies = everyInstance(model).flatMap((instance) =>
      types.lies(instance, ({ kind }) => kind === "derived" || faulty.has(instance.$id)),
    );
    expect(model.size).toBeGreaterThan(0);
    expect([kindsOf(model), lies]).toEqual([kinds, []]);
  });

  test("the encoding option gives the meant text of odd/Wrongly1251Encoded", () => {
    const model = ifc2x3.read(bytesOf("odd/Wrongly1251Encoded.ifc"), { encoding: "windows-1251" });
    expect(model.all("IfcProject")[0]?.Name).toMatch(/^\p{Script=Cyrillic}+$/u);
  });

  test("each structure file has the problem that its name says, if it is the reader's to find", () => {
    const expected = (path: string): string[] => {
      if (path.includes("fail-header")) return ["error header"];
      if (path.includes("fail-invalid-entity")) return ["error reference", "error syntax"];
      return /fail-(attr|derived|nil|invalid)/.test(path) ? ["error attribute"] : [];
    };
    const paths = modelsIn("structure");
    expect(paths).not.toEqual([]);
    expect(paths.map((path) => [path, kindsOf(open(path))])).toEqual(paths.map((path) => [path, expected(path)]));
  });
});
