import { expect, test } from "@jest/globals";
import type { Mappings } from "../../../upgrade/migrate/index.js";
import { migrated } from "./support.js";

const run = (records: string, step: Mappings["ifc2x3ToIfc4"]) =>
  migrated("IFC2X3", records, { to: "ifc4", mappings: { ifc2x3ToIfc4: step } });

const DOOR_STYLE = "#10=IFCDOORSTYLE(ROOT,'D',$,$,$,$,$,.REVOLVING.,.WOOD.,.F.,.T.);";

test("a row gives a removed entity a place", () => {
  const row = { to: "IfcActionRequest", rename: { SpaceProgramIdentifier: "Identification" }, fill: { Status: "Old" } };
  const result = run("#10=IFCSPACEPROGRAM(ROOT,'P',$,$,'7',$,$,$,20.);", { entities: { IfcSpaceProgram: row } });
  expect(result.records).toEqual(["#10=IFCACTIONREQUEST(ROOT,'P',$,$,'7',$,'Old',$);"]);
  expect(result.dropped).toEqual(["#10 StandardRequiredArea"]);
});

test("a row adds to the built-in one", () => {
  const { records, dropped } = run(DOOR_STYLE, { entities: { IfcDoorStyle: { keep: ["Sizeable"] } } });
  expect(records).toEqual([
    "#10=IFCDOORTYPE(ROOT,'D',$,$,(#12),$,$,'WOOD',.NOTDEFINED.,.REVOLVING.,.F.,$);",
    "#11=IFCPROPERTYSINGLEVALUE('Sizeable',$,IFCBOOLEAN(.T.),$);",
    "#12=IFCPROPERTYSET(NEW,'IFC2X3_Attributes',$,(#11));",
  ]);
  expect(dropped).toEqual([]);
});

test("a row may fill what only a subtype's successor has", () => {
  const { model } = run(DOOR_STYLE, { entities: { IfcTypeProduct: { fill: { UserDefinedOperationType: "Spin" } } } });
  expect(model.get(10).UserDefinedOperationType).toBe("Spin");
});

test("a row with `to` replaces the built-in one", () => {
  expect(run(DOOR_STYLE, { entities: { IfcDoorStyle: { to: "IfcDoorStyle" } } }).records).toEqual([DOOR_STYLE]);
});

test("a supertype's drop holds for subtypes that have a built-in row", () => {
  const { records, entries } = run(DOOR_STYLE, { entities: { IfcTypeProduct: { drop: "no types" } } });
  expect([records, entries]).toEqual([[], [{ action: "dropped", id: 10, entity: "IfcDoorStyle", reason: "no types" }]]);
});

test("items add to the built-in ones", () => {
  const roles = "#10=IFCACTORROLE(.COMISSIONINGENGINEER.,$,$);\n#11=IFCACTORROLE(.RESELLER.,$,$);";
  expect(run(roles, { items: { IfcRoleEnum: { RESELLER: "SUPPLIER" } } }).records).toEqual([
    "#10=IFCACTORROLE(.COMMISSIONINGENGINEER.,$,$);",
    "#11=IFCACTORROLE(.SUPPLIER.,$,$);",
  ]);
});

test("`convert` sets values and creates instances, and both are reported", () => {
  const convert = ({ Name }, draft) => {
    draft.set("Name", Name.toUpperCase(), "house style");
    draft.create("IfcMaterialList", { Materials: [draft] });
  };
  const { records, entries } = run("#10=IFCMATERIAL('oak');", { entities: { IfcMaterial: { convert } } });
  expect(records).toEqual(["#10=IFCMATERIAL('OAK',$,$);", "#11=IFCMATERIALLIST((#10));"]);
  expect(entries).toMatchObject([
    { action: "converted", id: 10, attribute: "Name", reason: "house style" },
    { action: "filled", id: 10, createdId: 11 },
  ]);
});

const PROPERTY = "#10=IFCPROPERTYSINGLEVALUE('A',$,IFCREAL(2.5),$);";

test("a type's mapping is reported, though it makes no note", () => {
  const { records, entries } = run(PROPERTY, {
    types: { IfcReal: ({ value }) => ({ $type: "IfcRatioMeasure", value }) },
  });
  expect(records).toEqual(["#10=IFCPROPERTYSINGLEVALUE('A',$,IFCRATIOMEASURE(2.5),$);"]);
  expect(entries).toMatchObject([{ action: "converted", id: 10, attribute: "NominalValue" }]);
});

test("a value that does not fit is dropped, not written", () => {
  const { records, dropped } = run(PROPERTY, { types: { IfcReal: () => ({ $type: "IfcLabel", value: 5 }) } });
  expect([records, dropped]).toEqual([["#10=IFCPROPERTYSINGLEVALUE('A',$,$,$);"], ["#10 NominalValue"]]);
});

test.each([
  [{ entities: { IfcWal: {} } }, "ifc2x3ToIfc4.entities.IfcWal: IFC2X3 has no such entity"],
  [{ entities: { IfcWall: { to: "IfcElement" } } }, "IfcWall.to: IfcElement is abstract in IFC4"],
  [{ entities: { IfcWall: { into: "IfcSlab" } } }, "IfcWall.into: expected one of drop, to"],
  [{ entities: { IfcWall: { keep: ["Colour"] } } }, "IfcWall.keep.Colour: IfcWall has no such attribute"],
  [
    { entities: { IfcWall: { fill: { Descripton: "x" } } } },
    "IfcWall.fill.Descripton: IfcWall has no attribute Descripton in IFC4; did you mean Description?",
  ],
  [{ entities: { IfcDoorStyle: { fill: { Sizeable: true } } } }, "IfcDoorType has no attribute Sizeable in IFC4."],
  [{ entities: { IfcWall: { rename: { Tag: "Nmae" } } } }, "IfcWall.rename.Tag: IfcWall has no attribute Nmae"],
  [{ entities: { IfcWall: { fill: { Tga: "x" }, convert() {} } } }, "no entity has an attribute Tga in IFC4"],
  [{ entities: { IfcWall: { convert: "upper" } } }, "IfcWall.convert: expected a function"],
  [{ items: { IfcRoleEnum: { WIZARD: "OWNER" } } }, "IfcRoleEnum.WIZARD: IfcRoleEnum has no such item"],
  [
    { entities: { IfcDoorStyle: { convert: (_, draft) => draft.become("IfcGate") } } },
    "The mapping of IfcDoorStyle #10 to IFC4 failed: IFC4 has no entity IfcGate.",
  ],
])("a faulty mapping is refused with its place: %j", (step, message) => {
  expect(() => run(DOOR_STYLE, step)).toThrow(message);
});

test("an unknown step is refused", () => {
  expect(() => migrated("IFC2X3", "", { to: "ifc4", mappings: { entities: {} } })).toThrow(
    "ifc2x3ToIfc4 and ifc4ToIfc4x3",
  );
});
