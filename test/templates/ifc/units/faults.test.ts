import { expect, test } from "@jest/globals";
import { read } from "../../../../generated/ifc4/index.js";
import { fromSI, toSI } from "../../../../templates/ifc/units/index.js";
import { based, derived, modelIn, projectFile, si } from "./files.js";

const METRE = si(2, "LENGTH", "METRE");
const FOOT = "#1=IFCCONVERSIONBASEDUNIT(#902,.LENGTHUNIT.,'FOOT',#3);";

test.each([
  [
    ["#1=IFCCONTEXTDEPENDENTUNIT(#902,.LENGTHUNIT.,'brick');"],
    'Cannot convert an IfcLengthMeasure: IfcContextDependentUnit #1 "brick" has no relation to SI',
  ],
  [
    [based(1, "LENGTH", "2.", 2), "#2=IFCCONTEXTDEPENDENTUNIT(#902,.LENGTHUNIT.,'brick');"],
    'in IfcConversionBasedUnit #1 "unit 1": IfcContextDependentUnit #2 "brick" has no relation to SI',
  ],
  [[based(1, "LENGTH", "2.", 2), "#2=IFCMONETARYUNIT('EUR');"], "IfcMonetaryUnit #2 has no relation to SI"],
  [[based(1, "LENGTH", "2.", 1)], '#1 "unit 1" is defined by itself'],
  [[based(1, "LENGTH", "2.", 2), derived(2, "TORQUE", { 1: 1 })], '#1 "unit 1" is defined by itself'],
  [[si(1, "LENGTH", "SECOND")], 'IfcSIUnit #1 "SECOND" measures in s, not in m'],
  [[based(1, "LENGTH", "2.", 2), si(2, "AREA", "SQUARE_METRE")], '#1 "unit 1" measures in m2, not in m'],
  [[si(1, "LENGTH", "MILI METRE")], '#1 "METRE" has an unreadable Prefix'],
  [[si(1, "LENGTH", "METER")], "IfcSIUnit #1 has an unreadable Name"],
  [[si(1, "LENGHT", "MILLI METRE")], '#1 "METRE" has no usable UnitType'],
  [[], "IfcUnitAssignment #901 has an unreadable Units"],
  [[based(1, "LENGTH", "0.", 2), METRE], '#1 "unit 1" has a factor of 0'],
  [[based(1, "LENGTH", "-2.", 2), METRE], '#1 "unit 1" has a factor of -2'],
  [[based(1, "LENGTH", "1.E200", 3), based(3, "LENGTH", "1.E200", 2), METRE], "has a factor of Infinity"],
  [[based(1, "LENGTH", "2.", 2, "$"), METRE], /#1 "unit 1" has .* ConversionOffset/],
  [[based(1, "LENGTH", "2.", 77)], /#1 "unit 1": IfcMeasureWithUnit #1001 has .* UnitComponent/],
  [[based(1, "LENGTH", "2.", 902)], '#1 "unit 1"'],
  [[FOOT], /#1 "FOOT" has .* ConversionFactor/],
  [[FOOT, "#3=IFCMEASUREWITHUNIT(IFCLABEL('0.3'),#2);", METRE], '#1 "FOOT" has a factor that is not a number'],
])("a faulty length unit is an error that names it: %j", (records, message) => {
  const model = modelIn(...records);
  expect(() => toSI(model, "IfcLengthMeasure", 1)).toThrow(message);
  expect(() => fromSI(model, "IfcLengthMeasure", 1)).toThrow(message);
});

test.each([
  [[derived(1, "LINEARVELOCITY", { 2: 1 })], "IfcDerivedUnit #1 measures in m, not in m s-1"],
  [[derived(1, "LINEARVELOCITY", {})], /IfcDerivedUnit #1 has .*Elements/],
  [[derived(1, "LINEARVELOCITY", { 2: 1, 77: -1 })], "in IfcDerivedUnit #1: IfcDerivedUnitElement #101"],
  [["#1=IFCDERIVEDUNIT((#77),.LINEARVELOCITYUNIT.,$);"], "IfcDerivedUnit #1 has an unreadable Elements"],
])("so is a faulty derived unit: %j", (records, message) => {
  expect(() => toSI(modelIn(...records, METRE), "IfcLinearVelocityMeasure", 1)).toThrow(message);
});

test("a chain too long for the stack is such an error too", () => {
  const chain = Array.from({ length: 150 }, (_, index) => based(index + 1, "LENGTH", "1.", index + 2));
  const model = modelIn(...chain, si(151, "LENGTH", "METRE"));
  expect(() => toSI(model, "IfcLengthMeasure", 1)).toThrow('#101 "unit 101" is nested in 100 other units');
});

test("a faulty unit does not stop the others", () => {
  const model = read(projectFile("IFC4", "#1,#2,#77", si(1, "LENGTH", "MILLI METRE"), based(2, "MASS", "2.", 2)));
  expect(() => toSI(model, "IfcMassMeasure", 1)).toThrow("is defined by itself");
  expect(toSI(model, "IfcLengthMeasure", 1)).toBe(0.001);
});

test("two units of one type must agree", () => {
  const withSecond = (name: string) =>
    read(projectFile("IFC4", "#1,#2", si(1, "LENGTH", "MILLI METRE"), si(2, "LENGTH", name)));
  expect(toSI(withSecond("MILLI METRE"), "IfcLengthMeasure", 1)).toBe(0.001);
  expect(() => toSI(withSecond("METRE"), "IfcLengthMeasure", 1)).toThrow(/#1 .*#2 .* is the project's LENGTHUNIT too/);
});

test("wrong arguments", () => {
  const model = modelIn(si(1, "SOLIDANGLE", "STERADIAN"));
  const untyped = toSI as (...values: unknown[]) => number;
  expect(() => untyped({}, "IfcLengthMeasure", 1)).toThrow("Expected a model");
  for (const measure of ["IfcLenghtMeasure", "IfcMonetaryMeasure", "toString"])
    expect(() => untyped(model, measure, 1)).toThrow(`"${measure}" is not a measure type that has an SI unit`);
  expect(() => untyped(model, "IfcLengthMeasure", undefined)).toThrow("Expected a number");
  expect(() => untyped(model, "IfcLengthMeasure", 1, "mm")).toThrow('"mm" is not an entity');
  expect(() => toSI(model, "IfcLengthMeasure", 1, model.get(900))).toThrow('IfcProject #900 "P" is not a unit');
  expect(() => toSI(model, "IfcPlaneAngleMeasure", 1, model.get(1))).toThrow("is not a PLANEANGLEUNIT");
  expect(() => toSI(model, "IfcLengthMeasure", 1, modelIn(METRE).get(2))).toThrow("belongs to another model");
});
