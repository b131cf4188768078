import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { checkoutFolder, typeErrors } from "../support/bindings.js";

const HEAD = `
import * as ifc2x3 from "../../generated/ifc2x3/index.js";
import * as ifc4 from "../../generated/ifc4/index.js";
import * as ifc4x3 from "../../generated/ifc4x3/index.js";
type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare const is: <Expected>() => <Actual>(value: Actual, ...proof: Equal<Actual, Expected> extends true ? [] : [never]) => void;
declare const some: ifc2x3.Model | ifc4.Model | ifc4x3.Model;
declare const value: ifc4.IfcValue;
declare const placement: ifc4.IfcAxis2Placement;
const model = ifc4.createModel();
const wall = model.create("IfcWall", { GlobalId: "0" });
const point = model.create("IfcCartesianPoint", { Coordinates: [0, 0] });
declare function takesWall(wall: ifc4.IfcWall): void;
`;

/** What must not compile, and beside it the nearest thing that must. */
const PAIRS = [
  [
    'model.create("IfcDamperType", { GlobalId: "0" });',
    'model.create("IfcDamperType", { GlobalId: "0", PredefinedType: "FIREDAMPER" });',
  ],
  ['wall.PredefinedType = "FIREDAMPER";', "wall.PredefinedType = ifc4.IfcWallTypeEnum.SHEAR;"],
  ['takesWall(model.create("IfcSlab", {}));', 'takesWall(model.create("IfcWallStandardCase", {}));'],
  ['model.create("IfcElement", { GlobalId: "0" });', 'model.all("IfcElement");'],
  ["wall.HasOpenings = [];", "wall.Name = undefined;"],
  ["point.Dim = 3;", "is<number>()(point.Dim);"],
  [
    'model.create("IfcPropertySingleValue", { Name: "n", NominalValue: "x" });',
    'model.create("IfcPropertySingleValue", { Name: "n", NominalValue: { $type: "IfcLabel", value: "x" } });',
  ],
  [
    'const v: ifc4.IfcValue = { $type: "IfcLabel", value: 1 };',
    'if (ifc4.isA(value, "IfcLengthMeasure")) is<number>()(value.value);',
  ],
  ["let damper: ifc4.IfcVibrationDamper;", "let damper: ifc4x3.IfcVibrationDamper;"],
  ['model.all("IfcVibrationDamper");', 'ifc4x3.createModel().all("IfcVibrationDamper");'],
  ['some.all("IfcWal");', 'for (const each of some.all("IfcWall")) is<string | undefined>()(each.Name);'],
  ["point.Coordinates = [1, 2, 3, 4];", "point.Coordinates = [1];"],
  ["point.Coordinates[0] = 1;", "is<number>()(point.Coordinates[0]);"],
  ['model.create("IfcWall", { Nmae: "x" });', 'is<"IfcWall">()(wall.$type);'],
  [
    'model.all("IfcSIUnit")[0]!.Dimensions = model.all("IfcDimensionalExponents")[0]!;',
    'model.create("IfcSIUnit", { UnitType: "LENGTHUNIT", Name: "METRE" });',
  ],
  [
    'const n: number = model.all("IfcTable")[0]!.NumberOfCellsInRow;',
    'is<number>()(model.all("IfcMaterialLayerSet")[0]!.TotalThickness);',
  ],
  [
    "placement.Axis;",
    'if (ifc4.isA(placement, "IfcAxis2Placement3D")) is<ifc4.IfcDirection | undefined>()(placement.Axis);',
  ],
  ["model.get(1)?.Name;", 'const found = model.get(1); if (ifc4.isA(found, "IfcWall")) takesWall(found);'],
  [
    'takesWall(ifc2x3.createModel().all("IfcWall")[0]!);',
    'is<"IfcWall" | "IfcWallStandardCase" | "IfcWallElementedCase">()(model.all("IfcWall")[0]!.$type);',
  ],
];

test("the types refuse what the schema forbids, and take what it allows", () => {
  const body = PAIRS.map(([wrong, right]) => `{\n// @ts-expect-error\n${wrong}\n}\n{ ${right} }`).join("\n");
  expect(typeErrors([join(checkoutFolder({ "use.ts": HEAD + body }), "use.ts")])).toEqual([]);
});
