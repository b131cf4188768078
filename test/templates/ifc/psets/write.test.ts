import { describe, expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import * as psets2x3 from "../../../../generated/ifc2x3/psets.js";
import { read, write, type Model } from "../../../../generated/ifc4/index.js";
import { findProperty, propertySet, propertySets, setProperties } from "../../../../generated/ifc4/psets.js";
import { validate } from "../../../../generated/ifc4/rules.js";
import { defines, set, single, stepFile, wall, wallType } from "./files.js";

const COMMON = "Pset_WallCommon";
const PROPERTIES = [single(4, "IsExternal", "IFCBOOLEAN(.F.)"), single(5, "FireRating", "IFCLABEL('F30')")];
const BEFORE = { IsExternal: false, FireRating: "F30" };

function open(...records: string[]) {
  const model = read(stepFile("IFC4", [wall(1), wall(2), ...records].join("\n")));
  const [first, second] = model.all("IfcWall");
  return { model, first, second };
}

function text(model: Model): string {
  return new TextDecoder().decode(write(model));
}

describe.each([
  ["the relationship", [defines(6, "#1,#2", "#3")]],
  ["the set", [defines(6, "#1", "#3"), defines(7, "#2", "#3")]],
  ["the properties", [defines(6, "#1", "#3"), defines(7, "#2", "#8"), set(8, COMMON, "#4,#5")]],
  ["the set through its type", [defines(6, "#1", "#3"), wallType(10, "#3", "#2")]],
  ["the type", [wallType(10, "#3", "#1,#2")]],
  [
    "a set of sets",
    [defines(6, "#1,#2", "IFCPROPERTYSETDEFINITIONSET((#3,#8))"), set(8, "Mine", "#9"), single(9, "X", "IFCREAL(1.)")],
  ],
])("where another wall shares %s", (_, records) => {
  test("only the one wall changes", () => {
    const { model, first, second } = open(set(3, COMMON, "#4,#5"), ...PROPERTIES, ...records);
    const before = propertySets(second);
    setProperties(first, COMMON, { IsExternal: true, LoadBearing: true });
    const saved = read(write(model));
    expect(saved.all("IfcWall").map(propertySets)).toEqual([
      { ...before, [COMMON]: { ...BEFORE, IsExternal: true, LoadBearing: true } },
      before,
    ]);
    expect(validate(saved)).toEqual([]);
  });

  test("the other keeps what the one loses, and nothing is left over when both have lost it", () => {
    const { model, first, second } = open(set(3, COMMON, "#4,#5"), ...PROPERTIES, ...records);
    setProperties(first, COMMON, { IsExternal: undefined });
    expect(propertySet(second, COMMON)).toEqual(BEFORE);
    for (const owner of [first, second, ...model.all("IfcWallType")])
      setProperties(owner, COMMON, { IsExternal: undefined, FireRating: undefined });
    expect([propertySet(first, COMMON), propertySet(second, COMMON)]).toEqual([undefined, undefined]);
    expect(text(model)).not.toMatch(/Pset_WallCommon|IsExternal|FireRating/);
    expect(validate(model)).toEqual([]);
  });
});

test("a property that nobody shares changes in place, and keeps its description and unit", () => {
  const { model, first } = open(
    defines(6, "#1", "#3"),
    set(3, "Pset_ConcreteElementGeneral", "#4"),
    "#4=IFCPROPERTYSINGLEVALUE('ConcreteCover','Measured',IFCLENGTHMEASURE(20.),#5);",
    "#5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
  );
  const before = text(model);
  setProperties(first, "Pset_ConcreteElementGeneral", { ConcreteCover: 25 });
  expect(text(model)).toBe(before.replace("IFCLENGTHMEASURE(20.)", "IFCPOSITIVELENGTHMEASURE(25.)"));
});

test("a type's set is changed for its occurrences, but not for another type that has it", () => {
  const { model, first, second } = open(
    set(3, COMMON, "#4,#5"),
    ...PROPERTIES,
    wallType(10, "#3", "#1"),
    wallType(20, "#3", "#2"),
  );
  setProperties(model.all("IfcWallType")[0], COMMON, { FireRating: "F90" });
  expect([first, second].map((each) => propertySet(each, COMMON)?.FireRating)).toEqual(["F90", "F30"]);
  expect(validate(model)).toEqual([]);
});

test("a record that was not read counts as a user", () => {
  const { model, first } = open(set(3, COMMON, "#4,#5"), ...PROPERTIES, defines(6, "#1", "#3"), "#7=IFCNOVELTY(#3);");
  setProperties(first, COMMON, { IsExternal: true });
  expect(propertySet(first, COMMON)?.IsExternal).toBe(true);
  expect(text(model)).toContain(PROPERTIES[0]);
});

test("an enumeration is referred to for as long as it has the values", () => {
  const { model, first } = open(
    defines(6, "#1", "#3"),
    set(3, COMMON, "#4"),
    "#4=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),#5);",
    "#5=IFCPROPERTYENUMERATION('E',(IFCLABEL('NEW'),IFCLABEL('EXISTING')),$);",
  );
  setProperties(first, COMMON, { Status: ["EXISTING"] });
  expect(findProperty(first, COMMON, "Status").EnumerationReference).toBe(model.get(5));
  setProperties(first, COMMON, { Status: ["DEMOLISH"] });
  expect(findProperty(first, COMMON, "Status").EnumerationReference).toBeUndefined();
});

test.each([
  [COMMON, { IsExternal: true, FireRating: 30 }, "IfcWall #1: Pset_WallCommon.FireRating: expected IfcLabel"],
  [COMMON, { IsExternal: true, Extern: true }, 'has no property "Extern"'],
  [COMMON, { constructor: true }, 'has no property "constructor"'],
  [COMMON, { IsExternal: null }, "expected IfcBoolean"],
  [COMMON, { ThermalTransmittance: NaN }, "got NaN"],
  [COMMON, { FireRating: "x".repeat(256) }, "255 characters"],
  [COMMON, { Status: ["New"] }, '"New" is not one of ["NEW",'],
  [COMMON, { Status: [] }, "to remove the property, give undefined"],
  [COMMON, undefined, "expected an object"],
  ["Pset_ConcreteElementGeneral", { ConcreteCover: 0 }, "0 breaks IfcPositiveLengthMeasure.WR1"],
  ["Qto_WallBaseQuantities", { Width: 1, Length: -1 }, "Length: a quantity cannot be negative"],
  ["Pset_DoorCommon", { IsExternal: true }, "Pset_DoorCommon does not apply to IfcWall #1"],
])("a bad change to %s changes nothing: %j", (name, values, message) => {
  const { model, first } = open(set(3, COMMON, "#4,#5"), ...PROPERTIES, defines(6, "#1", "#3"));
  const before = text(model);
  expect(() => setProperties(first, name, values)).toThrow(message);
  expect(text(model)).toBe(before);
});

test("bounds in the wrong order are refused", () => {
  const boiler = open().model.create("IfcBoiler", {});
  const setRatio = (lower: number, upper: number) =>
    setProperties(boiler, "Pset_BoilerTypeCommon", { NominalPartLoadRatio: { lower, upper } });
  setRatio(1, 1);
  expect(() => setRatio(5, 1)).toThrow("NominalPartLoadRatio: the lower bound 5 is above the upper bound 1");
  expect(propertySet(boiler, "Pset_BoilerTypeCommon")).toEqual({ NominalPartLoadRatio: { lower: 1, upper: 1 } });
});

test("thousands of walls leave one relationship, and then let go of its properties", () => {
  const ids = Array.from({ length: 3000 }, (_, index) => 100 + index);
  const { model } = open(
    ids.map(wall).join("\n"),
    set(3, COMMON, "#4,#5"),
    ...PROPERTIES,
    defines(6, ids.map((id) => `#${id}`).join(), "#3"),
  );
  const walls = model.all("IfcWall").slice(2);
  for (const each of walls) setProperties(each, COMMON, { IsExternal: true });
  for (const each of walls) setProperties(each, COMMON, { FireRating: `F${each.$id}` });
  expect(walls.map((each) => propertySet(each, COMMON)?.FireRating)).toEqual(ids.map((id) => `F${id}`));
  expect(model.all("IfcProperty")).toHaveLength(2 * walls.length);
});

describe("IFC2X3", () => {
  test("refuses a new set in a model without an owner history", () => {
    const model = ifc2x3.read(stepFile("IFC2X3", "#1=IFCWALL(@,$,$,$,$,$,$,$);"));
    expect(() => psets2x3.setProperties(model.all("IfcWall")[0], COMMON, BEFORE)).toThrow("needs an IfcOwnerHistory");
    expect(model.size).toBe(1);
  });

  test("writes to an overriding relationship or beneath it, and ends it with its last property", () => {
    const records = `#1=IFCWALL(@,#9,$,$,$,$,$,$);
      #2=IFCWALL(@,#9,$,$,$,$,$,$);
      #6=IFCRELOVERRIDESPROPERTIES(@,#9,$,$,(#1),#3,(#7));
      #9=IFCOWNERHISTORY($,$,$,.NOCHANGE.,$,$,$,0);
      ${[set(3, COMMON, "#4,#5"), ...PROPERTIES, single(7, "FireRating", "IFCLABEL('F60')"), defines(8, "#2", "#3")].join("\n")}`;
    const model = ifc2x3.read(stepFile("IFC2X3", records));
    psets2x3.setProperties(model.all("IfcWall")[0], COMMON, { IsExternal: true });
    expect(model.all("IfcWall").map((each) => psets2x3.propertySet(each, COMMON))).toEqual([
      { IsExternal: true, FireRating: "F60" },
      BEFORE,
    ]);
    psets2x3.setProperties(model.get(1), COMMON, { FireRating: "F90" });
    expect(model.get(6).OverridingProperties).toEqual([model.get(7)]);
    expect(model.get(7).NominalValue.value).toBe("F90");
    psets2x3.setProperties(model.get(1), COMMON, { FireRating: undefined });
    expect(model.all("IfcWall").map((each) => psets2x3.propertySet(each, COMMON))).toEqual([
      { IsExternal: true },
      BEFORE,
    ]);
    expect(model.all("IfcRelOverridesProperties")).toEqual([]);
  });
});
