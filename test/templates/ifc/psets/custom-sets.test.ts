import { expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import * as psets2x3 from "../../../../generated/ifc2x3/psets.js";
import { read, write } from "../../../../generated/ifc4/index.js";
import { findProperty, propertySets, setCustomProperties } from "../../../../generated/ifc4/psets.js";
import { validate } from "../../../../generated/ifc4/rules.js";
import { defines, set, single, stepFile, wall, wallType } from "./files.js";

const ASSET = [
  set(3, "Asset", "#4,#5"),
  "#4=IFCPROPERTYSINGLEVALUE('Reach','To the tip',IFCPOSITIVELENGTHMEASURE(2.),#9);",
  single(5, "Code", "IFCIDENTIFIER('a')"),
  "#9=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
];

function open(...records: string[]) {
  const model = read(stepFile("IFC4", [wall(1), wall(2), ...records].join("\n")));
  const [first, second] = model.all("IfcWall");
  const text = () => new TextDecoder().decode(write(model));
  return { model, first, second, text };
}

test("a new property takes its type from its value", () => {
  const { model, first, text } = open();
  setCustomProperties(first, "Asset", {
    Tag: "A'1",
    Used: false,
    Age: 3,
    Mass: { $type: "IfcMassMeasure", value: 42 },
  });
  for (const value of ["IFCLABEL('A''1')", "IFCBOOLEAN(.F.)", "IFCREAL(3.)", "IFCMASSMEASURE(42.)"])
    expect(text()).toContain(value);
  expect(propertySets(read(text()).get(1))).toEqual({ Asset: { Tag: "A'1", Used: false, Age: 3, Mass: 42 } });
  expect(validate(model).filter(({ id }) => id > 2)).toEqual([]);
});

test.each([
  ["a relationship", defines(6, "#1,#2", "#3")],
  ["a type", wallType(10, "#3", "#1,#2")],
])("a property keeps its type and unit, and others that share it through %s are unchanged", (_, tie) => {
  const { first, second } = open(...ASSET, tie);
  setCustomProperties(first, "Asset", { Reach: 3, Code: "b" });
  const reach = findProperty(first, "Asset", "Reach");
  expect([reach.NominalValue, reach.Unit.$id]).toEqual([{ $type: "IfcPositiveLengthMeasure", value: 3 }, 9]);
  expect(findProperty(first, "Asset", "Code").NominalValue).toEqual({ $type: "IfcIdentifier", value: "b" });
  expect(propertySets(second)).toEqual({ Asset: { Reach: 2, Code: "a" } });
});

test("a tagged value changes the type, and the unit goes with the measure", () => {
  const { first } = open(...ASSET, defines(6, "#1", "#3"));
  setCustomProperties(first, "Asset", { Reach: { $type: "IfcLengthMeasure", value: 0 } });
  expect(findProperty(first, "Asset", "Reach").Unit.$id).toBe(9);
  setCustomProperties(first, "Asset", { Reach: { $type: "IfcMassMeasure", value: 1 } });
  const { $id, Unit, Description } = findProperty(first, "Asset", "Reach");
  expect([$id, Unit, Description]).toEqual([4, undefined, "To the tip"]);
});

test.each([
  ["$", "IfcLengthMeasure", 9],
  ["$", "IfcMassMeasure", undefined],
  ["IFCREAL(5.)", "IfcLengthMeasure", 9],
  ["IFCREAL(5.)", "IfcMassMeasure", undefined],
])("%s in millimetres, rewritten as an %s, has the unit #%s", (value, $type, unit) => {
  const property = `#4=IFCPROPERTYSINGLEVALUE('P',$,${value},#9);`;
  const { first } = open(set(3, "Asset", "#4"), property, ASSET.at(-1), defines(6, "#1", "#3"));
  setCustomProperties(first, "Asset", { P: { $type, value: 5 } });
  expect(findProperty(first, "Asset", "P").Unit?.$id).toBe(unit);
});

test("a length that becomes a count loses its unit", () => {
  const quantities = ["#3=IFCELEMENTQUANTITY(@,$,'Asset',$,$,(#4));", "#4=IFCQUANTITYLENGTH('P',$,#9,2.,$);"];
  const { first } = open(...quantities, ASSET.at(-1), defines(6, "#1", "#3"));
  setCustomProperties(first, "Asset", { P: { $type: "IfcCountMeasure", value: 5 } });
  expect(findProperty(first, "Asset", "P")).toMatchObject({
    $type: "IfcQuantityCount",
    CountValue: 5,
    Unit: undefined,
  });
});

test("the same values change no byte, and undefined removes a property and at last the set", () => {
  const { model, first, text } = open(...ASSET, defines(6, "#1", "#3"));
  const before = text();
  setCustomProperties(first, "Asset", { ...propertySets(first).Asset, Absent: undefined });
  expect(text()).toBe(before);
  setCustomProperties(first, "Asset", { Reach: undefined, Code: undefined });
  expect(model.all("IfcPropertySet")).toEqual([]);
});

test.each([
  ["Asset", { Bad: null }, "Asset.Bad: expected a string, a number, a boolean or { $type, value }, got null"],
  ["Asset", { Bad: [1] }, "Asset.Bad: expected a string"],
  ["Asset", { Bad: { value: 1 } }, "Asset.Bad: expected a string"],
  ["Asset", { Bad: NaN }, "Asset.Bad"],
  ["Asset", { Bad: "x".repeat(256) }, "Asset.Bad"],
  ["Asset", { Code: { $type: "IfcNothing", value: 1 } }, "Asset.Code"],
  ["Asset", { Bad: { $type: "IfcMassMeasure", value: "1" } }, "Asset.Bad"],
  ["Asset", { Reach: "far" }, "Asset.Reach"],
  ["Asset", { Reach: 0 }, "breaks IfcPositiveLengthMeasure.WR1"],
  ["Asset", { "": 1 }, "a property's name is empty"],
  ["", {}, "the set's name is empty"],
  [undefined, {}, "the set's name"],
  ["Pset_WallCommon", {}, "write it with setProperties"],
])("%s with %j is refused, and nothing changes", (name, values, message) => {
  const { first, text } = open(...ASSET, defines(6, "#1,#2", "#3"));
  const before = text();
  expect(() => setCustomProperties(first, name, { Good: 1, ...values })).toThrow(message);
  expect(text()).toBe(before);
});

test("any name is a property's name", () => {
  const { first } = open();
  const values = JSON.parse('{ "__proto__": 1, "constructor": 2, "$type": "a" }');
  setCustomProperties(first, "toString", values);
  expect(Object.entries(propertySets(first).toString)).toEqual(Object.entries(values));
});

test("a set of quantities stays one", () => {
  const { model, first } = open(
    "#3=IFCELEMENTQUANTITY(@,$,'Takeoff',$,$,(#4));\n#4=IFCQUANTITYLENGTH('Edge',$,$,1.,$);",
    defines(5, "#1", "#3"),
  );
  setCustomProperties(first, "Takeoff", { Edge: 2, Face: { $type: "IfcAreaMeasure", value: 3 } });
  expect(model.get(3).Quantities.map((each) => each.LengthValue ?? each.AreaValue)).toEqual([2, 3]);
  expect(() => setCustomProperties(first, "Takeoff", { Other: 1 })).toThrow("the set holds quantities");
});

test("a material can have a set, but not a point, nor a profile of IFC2X3", () => {
  const model = ifc2x3.read(
    stepFile(
      "IFC2X3",
      "#1=IFCMATERIAL('Oak');\n#2=IFCCARTESIANPOINT((0.,0.));\n#3=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);",
    ),
  );
  psets2x3.setCustomProperties(model.get(1), "Origin", { Forest: "North" });
  expect(psets2x3.propertySets(model.get(1))).toEqual({ Origin: { Forest: "North" } });
  for (const id of [2, 3])
    expect(() => psets2x3.setCustomProperties(model.get(id), "Origin", { A: 1 })).toThrow("cannot have property sets");
});
