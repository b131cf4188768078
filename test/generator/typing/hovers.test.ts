import { relative } from "node:path";
import { expect, test } from "@jest/globals";
import { bindingTypeErrors, root, writeBinding } from "../../support/bindings.js";
import { hoversIn } from "../../support/hovers.js";

/** Each row is a statement with one `^`, and what an editor should show there. */
function expectHovers(start: string, rows: [string, string][]) {
  const hovers = hoversIn([start, ...rows.map(([code]) => `${code};`)].join("\n"));
  expect(rows.map(([code], index) => [code, hovers[index]])).toEqual(rows);
}

test("IFC4's attributes and properties show their EXPRESS types where they are used", () => {
  expectHovers(
    `import { createModel, type Entities } from "./generated/ifc4/index.js";
    import { propertySet, setProperties } from "./generated/ifc4/psets.js";
    const model = createModel();
    const door = model.create("IfcDoor", {});
    declare const some: Entities;`,
    [
      ["door.^OverallWidth", "`OPTIONAL IfcPositiveLengthMeasure`, attribute 10."],
      ["door.^Name = 'D'", "`OPTIONAL IfcLabel`, attribute 3."],
      ["some.IfcRelContainedInSpatialStructure.^RelatedElements", "`SET [1:?] OF IfcProduct`, attribute 5."],
      ["door.^FillsVoids", "`SET [0:1] OF IfcRelFillsElement`, inverse of IfcRelFillsElement.RelatedBuildingElement."],
      [
        "some.IfcOpeningElement.^VoidsElements",
        "`IfcRelVoidsElement`, inverse of IfcRelVoidsElement.RelatedOpeningElement.",
      ],
      ["some.IfcAxis2Placement3D.^P", "`LIST [3:3] OF IfcDirection`, derived."],
      ["some.IfcBSplineCurve.^ControlPoints", "`ARRAY [0:UpperIndexOnControlPoints] OF IfcCartesianPoint`, derived."],
      ["some.IfcSIUnit.^Dimensions", "`IfcDimensionalExponents`, attribute 1, derived here."],
      ["model.create('IfcDoor', { ^OverallWidth: 1 })", "`OPTIONAL IfcPositiveLengthMeasure`"],
      ["model.create('IfcDoor', { ^GlobalId: '' })", "`IfcGloballyUniqueId`, filled in if left out."],
      ["model.create('IfcDirection', { ^DirectionRatios: [0, 1] })", "`LIST [2:3] OF IfcReal`"],
      [
        "propertySet(door, 'Pset_DoorCommon')?.^ThermalTransmittance",
        "`IfcThermalTransmittanceMeasure`, single value.",
      ],
      ["propertySet(door, 'Qto_DoorBaseQuantities')?.^Area", "`IfcAreaMeasure`, quantity."],
      ["setProperties(door, 'Pset_DoorCommon', { ^Infiltration: 1 })", "`IfcVolumetricFlowRateMeasure`, single value."],
      ["setProperties(door, 'Pset_DoorCommon', { ^Status: ['NEW'] })", "`IfcLabel`, enumerated value."],
      [
        "setProperties(some.IfcPipeSegment, 'Pset_PipeSegmentTypeCommon', { ^PressureRange: {} })",
        "`IfcPressureMeasure`, bounded value.",
      ],
      [
        "propertySet(some.IfcFan, 'Pset_FanTypeCommon')?.^PressureCurve",
        "`IfcVolumetricFlowRateMeasure` to `IfcPressureMeasure`, table value.",
      ],
    ],
  );
}, 60_000);

test("redeclared attributes and computed bounds show as declared, and no bound ends its comment", () => {
  const folder = writeBinding(`SCHEMA s;
    CONSTANT most : INTEGER := 20; END_CONSTANT;
    TYPE Code = STRING(4) FIXED; END_TYPE;
    ENTITY Part;
      n : INTEGER; next : OPTIONAL Part; size : OPTIONAL NUMBER; marks : OPTIONAL LIST OF REAL(6);
      grid : OPTIONAL ARRAY [-1:(n + 1) * 2] OF OPTIONAL UNIQUE LIST [1:most] OF Code;
      odd : OPTIONAL SET [1:LENGTH('*/ export const leak = 1; /*')] OF BINARY(8);
    INVERSE previous : BAG OF Part FOR next;
    END_ENTITY;
    ENTITY Pipe SUBTYPE OF (Part);
      SELF\\Part.next RENAMED outlet : Pipe;
    DERIVE SELF\\Part.size : INTEGER := 2;
    INVERSE SELF\\Part.previous : BAG [1:2] OF Pipe FOR outlet;
    END_ENTITY;
    ENTITY Ruler SUBTYPE OF (Part); SELF\\Part.marks : OPTIONAL LIST [0:n] OF REAL(6); END_ENTITY;
    ENTITY Gauge SUBTYPE OF (Pipe, Ruler); END_ENTITY;
    END_SCHEMA;`);
  expect(bindingTypeErrors(folder)).toEqual([]);
  expectHovers(
    `import { createModel, type Code, type Entities } from "./${relative(root, folder).replaceAll("\\", "/")}/index.js";
    const model = createModel();
    declare const some: Entities;`,
    [
      ["let code: ^Code", "`STRING(4) FIXED`."],
      ["some.Part.^marks", "`OPTIONAL LIST [0:?] OF REAL(6)`, attribute 4."],
      ["some.Part.^grid", "`OPTIONAL ARRAY [-1:(n + 1) * 2] OF OPTIONAL UNIQUE LIST [1:most] OF Code`, attribute 5."],
      ["some.Part.^odd", "`OPTIONAL SET [1:LENGTH(...)] OF BINARY(8)`, attribute 6."],
      ["some.Pipe.^outlet", "`Pipe`, attribute 2."],
      ["some.Pipe.^next", "`Pipe`, attribute 2."],
      ["some.Pipe.^size", "`INTEGER`, attribute 3, derived here."],
      ["some.Pipe.^previous", "`BAG [1:2] OF Pipe`, inverse of Pipe.next."],
      ["some.Gauge.^marks", "`OPTIONAL LIST [0:n] OF REAL(6)`, attribute 4."],
      ["model.create('Part', { n: 1, ^next: some.Part })", "`OPTIONAL Part`"],
      ["model.create('Pipe', { n: 1, ^outlet: some.Pipe })", "`Pipe`"],
      ["model.create('Ruler', { n: 1, ^marks: [] })", "`OPTIONAL LIST [0:n] OF REAL(6)`"],
    ],
  );
}, 60_000);
