import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import * as ifc4 from "../../generated/ifc4/psets.js";
import * as psets from "../../releases/any-psets.js";
import { read } from "../../releases/any.js";
import { checkoutFolder, root } from "../support/bindings.js";
import { programErrors } from "../support/snippets.js";
import { stepFile } from "../templates/ifc/psets/files.js";

const WALLS = {
  IFC2X3: "#1=IFCWALL(@,#2,$,$,$,$,$,$);\n#2=IFCOWNERHISTORY($,$,$,.ADDED.,$,$,$,0);",
  IFC4: "#1=IFCWALL(@,$,$,$,$,$,$,$,$);",
  IFC4X3_ADD2: "#1=IFCWALL(@,$,$,$,$,$,$,$,$);",
};

async function wallOf(schema: string) {
  return (await read(stepFile(schema, WALLS[schema]))).get(1);
}

test("it has a release's functions", () => {
  expect(Object.keys(psets).sort()).toEqual(
    Object.keys(ifc4)
      .filter((name) => name !== "templates")
      .sort(),
  );
});

test.each(Object.keys(WALLS))("a wall of %s is read and written", async (schema) => {
  const wall = await wallOf(schema);
  psets.setProperties(wall, "Pset_WallCommon", { IsExternal: true });
  psets.setCustomProperties(wall, "Asset", { Tag: "A" });
  expect(psets.propertySet(wall, "Pset_WallCommon")).toEqual({ IsExternal: true });
  expect(psets.propertySets(wall)).toEqual({ Pset_WallCommon: { IsExternal: true }, Asset: { Tag: "A" } });
  expect(psets.findProperty(wall, "Asset", "Tag").NominalValue).toEqual({ $type: "IfcLabel", value: "A" });
  expect(psets.findProperties(wall, "Asset", "Tag")).toHaveLength(1);
});

test("another release's set is absent, and a set of none is an error", async () => {
  const wall = await wallOf("IFC2X3");
  expect(psets.propertySet(wall, "Pset_ElementKinematics")).toBeUndefined();
  expect(() => psets.setProperties(wall, "Pset_ElementKinematics", {})).toThrow("no template");
  expect(() => psets.propertySet(wall, "Pset_Nothing")).toThrow("no template");
  expect(() => psets.propertySets(undefined)).toThrow("Expected an entity");
});

test("the applicable sets are those of the releases that have the entity", () => {
  expect(psets.applicableSets("IfcWall")).toEqual(
    expect.arrayContaining(["Pset_Draughting", "Pset_ElementKinematics"]),
  );
  expect(psets.applicableSets("IfcWallElementedCase")).toEqual(ifc4.applicableSets("IfcWallElementedCase"));
  expect(() => psets.applicableSets("ifcwall")).toThrow("did you mean IfcWall?");
});

test("a program that uses only `any` bundles no property sets", () => {
  const { outputFiles } = buildSync({
    stdin: { contents: 'export * from "./releases/any.js";', resolveDir: root },
    bundle: true,
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].text.includes("Pset_WallCommon")).toBe(false);
}, 60_000);

const PROGRAM = `
import type { Entities } from "../../releases/any.js";
import type * as ifc2x3 from "../../generated/ifc2x3/index.js";
import type * as ifc4 from "../../generated/ifc4/index.js";
import type * as ifc4x3 from "../../generated/ifc4x3/index.js";
import { findProperty, propertySet, propertySets, setCustomProperties, setProperties } from "../../releases/any-psets.js";

type Same<A, B> = [A, B, 0 extends 1 & A ? 1 : 0] extends [B, A, 0] ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(proof: Same<Actual, Expected>): void };
declare const wall: Entities["IfcWall"], door: Entities["IfcDoor"], point: Entities["IfcCartesianPoint"];
declare const material: Entities["IfcMaterial"], alignment: Entities["IfcAlignment"];
declare const wall2x3: ifc2x3.IfcWall, wall4: ifc4.IfcWall, wall4x3: ifc4x3.IfcWall, either: typeof wall | typeof door;

typeOf(propertySet(door, "Pset_DoorCommon")?.FireRating).is<string | undefined>(true);
typeOf(propertySet(wall, "Qto_WallBaseQuantities", { units: "si" })?.NetVolume).is<number | undefined>(true);
typeOf(propertySet(wall, "Pset_WallCommon")?.Status?.includes("NEW")).is<boolean | undefined>(true);
typeOf(findProperty(wall4, "A", "B")).is<ifc4.IfcProperty | ifc4.IfcPhysicalQuantity | undefined>(true);
propertySet(wall, "Pset_ElementKinematics");
propertySet(material, "Pset_MaterialSteel");
propertySet(alignment, "Qto_BodyGeometryValidation");
[wall, door].map(propertySets);
setProperties(wall, "Pset_WallCommon", { IsExternal: true, FireRating: undefined });
setProperties(wall4, "Pset_WallCommon", { Status: ["NEW"] });
setProperties(wall4x3, "Pset_ElementKinematics", {});
setCustomProperties(either, "Asset", { A: 1, B: "b", C: true, D: undefined, E: { $type: "IfcMassMeasure", value: 1 } });
setCustomProperties(wall4, "Asset", { A: { $type: "IfcDate", value: "2020-01-01" } });
${[
  'propertySet(wall, "Pset_DoorCommon")',
  'propertySet(either, "Pset_DoorCommon")',
  'propertySet(wall4, "Pset_ElementKinematics")',
  'propertySet(wall2x3, "Pset_WallCommon")?.Status',
  'propertySet(wall, "Pset_WallCommon", { units: "mm" })',
  "propertySets(point)",
  'setProperties(wall, "Pset_ElementKinematics", {})',
  'setProperties(wall, "Pset_WallCommon", { Status: ["NEW"] })',
  'setProperties(wall, "Pset_WallCommon", { IsExternal: "yes" })',
  'setProperties(wall4, "Pset_WallCommon", { Status: ["OLD"] })',
  'setCustomProperties(wall, "Asset", { A: { $type: "IfcDate", value: "2020-01-01" } })',
  'setCustomProperties(wall, "Asset", { A: { $type: "IfcMassMeasure", value: "1" } })',
  'setCustomProperties(wall, "Asset", { A: null })',
]
  .map((call) => `// @ts-expect-error\n${call};`)
  .join("\n")}
`;

test("the types follow the releases that an entity may be of", () => {
  expect(programErrors([join(checkoutFolder({ "program.ts": PROGRAM }), "program.ts")])).toEqual([]);
}, 180_000);
