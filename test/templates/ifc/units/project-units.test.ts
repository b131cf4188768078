import { readFileSync } from "node:fs";
import { expect, jest, test } from "@jest/globals";
import * as ifc4 from "../../../../generated/ifc4/index.js";
import { read } from "../../../../releases/any.js";
import { fromSI, hasUnit, toSI } from "../../../../templates/ifc/units/index.js";
import { MEASURES } from "../../../../templates/ifc/units/measures.js";
import { StoredModel } from "../../../../templates/model/model.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";
import { stepFile } from "../psets/files.js";
import { based, modelIn, projectFile, si } from "./files.js";

const MILLIMETRE = si(1, "LENGTH", "MILLI METRE");
const metres = (model: unknown) => toSI(model, "IfcLengthMeasure", 1);

test.each(["IFC2X3", "IFC4", "IFC4X3_ADD2"])("in %s, a measure without a unit is in SI", async (schema) => {
  const model = await read(projectFile(schema, "#1", MILLIMETRE));
  expect(metres(model)).toBe(0.001);
  for (const measure of ["IfcAreaMeasure", "IfcMassMeasure", "IfcLinearVelocityMeasure"] as const)
    expect([toSI(model, measure, 7), fromSI(model, measure, 7)]).toEqual([7, 7]);
});

test("a library's units count only where there is no project", () => {
  const library = [
    si(2, "LENGTH", "CENTI METRE"),
    "#3=IFCUNITASSIGNMENT((#2));",
    "#4=IFCPROJECTLIBRARY(@,$,'L',$,$,$,$,$,#3);",
  ].join("\n");
  expect(metres(ifc4.read(stepFile("IFC4", library)))).toBe(0.01);
  expect(metres(modelIn(library, MILLIMETRE))).toBe(0.001);
  expect(metres(ifc4.read(stepFile("IFC4", MILLIMETRE)))).toBe(1);
});

test("a project whose assignment is lost is not in SI", () => {
  const model = ifc4.read(stepFile("IFC4", "#1=IFCPROJECT(@,$,'P',$,$,$,$,$,#77);"));
  expect(() => metres(model)).toThrow('IfcProject #1 "P" has an unreadable UnitsInContext');
});

test("it follows edits", () => {
  const model = modelIn(based(1, "LENGTH", "25.", 2), si(2, "LENGTH", "MILLI METRE"));
  const [base] = model.all("IfcSIUnit");
  const [factor] = model.all("IfcMeasureWithUnit");
  const [assignment] = model.all("IfcUnitAssignment");
  const [project] = model.all("IfcProject");
  expect(metres(model)).toBe(0.025);
  base.Prefix = "CENTI";
  expect(metres(model)).toBe(0.25);
  factor.ValueComponent = { $type: "IfcReal", value: 50 };
  expect(metres(model)).toBe(0.5);
  assignment.Units = [base];
  expect(metres(model)).toBe(0.01);
  expect(toSI(model, "IfcMassMeasure", 1)).toBe(1);
  model.add(assignment, "Units", model.create("IfcSIUnit", { UnitType: "MASSUNIT", Name: "GRAM" }));
  expect(toSI(model, "IfcMassMeasure", 1)).toBe(0.001);
  model.remove(project);
  expect(metres(model)).toBe(1);
  model.create("IfcProject", { GlobalId: ifc4.newGlobalId(), UnitsInContext: assignment });
  expect(metres(model)).toBe(0.01);
  model.remove(base, { detach: true });
  expect(metres(model)).toBe(1);
});

test("other edits do not make it look for the project again", () => {
  const model = modelIn(MILLIMETRE);
  const searches = jest.spyOn(StoredModel.storeOf(model), "all");
  for (let count = 0; count < 3; count++) model.create("IfcCartesianPoint", { Coordinates: [metres(model), 0] });
  expect(searches).toHaveBeenCalledTimes(1);
});

describeWithData("the exports", () => {
  test("have IfcOpenShell's length and angle units, and no unit that is refused", async () => {
    const expected = Object.entries<{ metres: number; radians: number }>(
      JSON.parse(readFileSync(sharedPath("expected", "elements.json"), "utf8")),
    );
    expect(expected).toHaveLength(6);
    for (const [name, units] of expected) {
      const model = await read(readFileSync(sharedPath("models", "exports", name)));
      expect(metres(model)).toBeCloseTo(units.metres, 15);
      expect(toSI(model, "IfcPlaneAngleMeasure", 1)).toBeCloseTo(units.radians, 15);
      for (const measure of Object.keys(MEASURES).filter(hasUnit)) expect(toSI(model, measure, 1)).toBeGreaterThan(0);
    }
  }, 60_000);
});
