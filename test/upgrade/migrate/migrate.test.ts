import { describe, expect, test } from "@jest/globals";
import { read, write } from "../../../generated/ifc2x3/index.js";
import { write as writeIfc4x3 } from "../../../generated/ifc4x3/index.js";
import { DropError, migrate } from "../../../upgrade/migrate/index.js";
import { fileOf, migrated } from "./support.js";

const BOUNDARY = `#10=IFCSPACE(ROOT,$,$,$,$,$,$,.ELEMENT.,.INTERNAL.,$);
  #11=IFCRELSPACEBOUNDARY(ROOT,$,$,#10,$,$,.VIRTUAL.,.INTERNAL.);`;

describe("the report", () => {
  test("names instances as the original does, through both steps", () => {
    const reason = expect.any(String);
    const file = fileOf("IFC2X3", `${BOUNDARY}\n#12=IFCWINDOWSTYLE(ROOT,'W',$,$,$,$,$,.WOOD.,.SINGLE_PANEL.,.F.,.T.);`);
    expect(migrate(file, { to: "IFC4X3" }).report).toEqual({
      from: "ifc2x3",
      to: "ifc4x3",
      entries: [
        { action: "converted", id: 10, entity: "IfcSpace", attribute: "InteriorOrExteriorSpace", reason },
        { action: "filled", id: 11, entity: "IfcRelSpaceBoundary", attribute: "RelatedBuildingElement", reason },
        { action: "filled", id: 11, entity: "IfcRelSpaceBoundary", createdId: 13, reason },
        { action: "converted", id: 12, entity: "IfcWindowStyle", reason: "became IfcWindowType in IFC4" },
        { action: "converted", id: 12, entity: "IfcWindowStyle", attribute: "OperationType", reason },
        {
          action: "converted",
          id: 12,
          entity: "IfcWindowStyle",
          attribute: "ConstructionType",
          reason: "moved to ElementType",
        },
        {
          action: "converted",
          id: 12,
          entity: "IfcWindowStyle",
          attribute: "ConstructionType",
          reason: 'the item became the text "WOOD"',
        },
        { action: "filled", id: 12, entity: "IfcWindowStyle", attribute: "PredefinedType", reason },
        {
          action: "dropped",
          id: 12,
          entity: "IfcWindowStyle",
          attribute: "Sizeable",
          reason: expect.stringMatching(/true$/),
        },
      ],
    });
  });

  test("lists a rule that is newly broken, and not one that was broken before", () => {
    const records = `#10=IFCOWNERHISTORY(#2,#5,$,.MODIFIED.,$,$,$,0);
      #11=IFCQUANTITYLENGTH('Negative',$,$,-1.);
      #12=IFCBUILDINGELEMENTPROXY(ROOT,$,$,$,$,$,$,$);`;
    expect(migrated("IFC2X3", records, { to: "ifc4" }).violates).toEqual(["#10 IfcOwnerHistory.CorrectChangeAction"]);
  });

  test("follows a drop through what needs it, and no further", () => {
    const records = `#10=IFCFURNITURESTANDARD(ROOT,$,$,$);
      #11=IFCGROUP(ROOT,$,$,$);
      #12=IFCWALL(ROOT,$,$,$,$,$,$);
      #13=IFCRELASSIGNSTOCONTROL(ROOT,$,$,(#12),$,#10);
      #14=IFCRELASSIGNSTOGROUP(ROOT,$,$,(#10,#12),$,#11);`;
    const mappings = { ifc2x3ToIfc4: { entities: { IfcFurnitureStandard: { drop: "it is not wanted" } } } };
    const result = migrated("IFC2X3", records, { to: "ifc4", mappings });
    expect(result.dropped).toEqual(["#10", "#13", "#14 RelatedObjects"]);
    expect(result.records.slice(2)).toEqual(["#14=IFCRELASSIGNSTOGROUP(ROOT,$,$,(#12),$,#11);"]);
  });
});

describe("a faulty file", () => {
  test.each([
    ["an unknown entity", "#10=IFCGADGET('x');", "#10", /IFCGADGET\('x'\)/],
    ["a repeated id", "#10=IFCMATERIAL('a');\n#10=IFCMATERIAL('b');", "#10", /IFCMATERIAL\('b'\)/],
    ["a surplus attribute", "#10=IFCMATERIAL('a','b');", "#10", /found 2/],
    ["a dangling reference", "#10=IFCMATERIALLAYER(#99,1.,$);", "#10 Material", /#99/],
    ["a number that is none", "#10=IFCMATERIALLAYER($,1.#INF,$);", "#10 LayerThickness", /1\.#INF/],
    ["an unknown item", "#10=IFCACTORROLE(.WIZARD.,$,$);", "#10 Role", /WIZARD/],
  ])("loses %s, and says so", (_, records, subject, reason) => {
    const { dropped, violates, entries } = migrated("IFC2X3", records, { to: "ifc4x3" });
    expect([dropped, violates]).toEqual([[subject], []]);
    expect(entries[0].reason).toMatch(reason);
  });

  test.each([
    ["a required value that is unset", "#10=IFCMATERIAL($);", "#10=IFCMATERIAL($,$,$);"],
    ["* for $", "#10=IFCMATERIALLAYER(*,1.,$);", "#10=IFCMATERIALLAYER($,1.,$,$,$,$,$);"],
    ["too few attributes", "#10=IFCMATERIALLAYER($,1.);", "#10=IFCMATERIALLAYER($,1.,$,$,$,$,$);"],
    ["an empty set", "#10=IFCPROPERTYSET(ROOT,'A',$,());", "#10=IFCPROPERTYSET(ROOT,'A',$,());"],
    [
      "a fraction in an integer",
      "#10=IFCPROPERTYSINGLEVALUE('A',$,IFCINTEGER(4.5),$);",
      "#10=IFCPROPERTYSINGLEVALUE('A',$,IFCINTEGER(4.5),$);",
    ],
  ])("keeps an instance with %s", (_, record, expected) => {
    const { records, entries } = migrated("IFC2X3", record, { to: "ifc4x3" });
    expect([records, entries]).toEqual([[expected], []]);
  });

  test("that is cut off has a drop", () => {
    const cut = fileOf("IFC2X3", "#10=IFCMATERIAL('a');").replace(/'a'\);\nENDSEC[^]*/, "'a");
    expect(migrate(cut, { to: "ifc4" }).report.entries).toContainEqual(expect.objectContaining({ action: "dropped" }));
  });
});

test("a model is migrated with its edits, and is not changed", () => {
  const model = read(fileOf("IFC2X3", BOUNDARY));
  model.get(10).Name = "Hall";
  model.remove(model.get(11));
  const before = write(model);
  const { model: result } = migrate(model, { to: "ifc4" });
  expect([result.get(10).Name, result.get(11)]).toEqual(["Hall", undefined]);
  result.get(10).Name = "Lobby";
  expect(write(model)).toEqual(before);
});

test("strict throws the report of a migration that drops something, and lets another pass", () => {
  const file = fileOf("IFC2X3", "#10=IFCDOORSTYLE(ROOT,'D',$,$,$,$,$,.REVOLVING.,.WOOD.,.F.,.T.);");
  const strictly = () => migrate(file, { to: "ifc4", strict: true });
  expect(strictly).toThrow(DropError);
  expect(strictly).toThrow("IfcDoorStyle.Sizeable #10");
  expect(strictly).toThrow(expect.objectContaining({ report: migrate(file, { to: "ifc4" }).report }));
  expect(migrate(fileOf("IFC2X3", BOUNDARY), { to: "ifc4", strict: true }).model.get(10).$type).toBe("IfcSpace");
});

test("a call without a release or a model says what is missing", () => {
  for (const options of [undefined, {}, "ifc4"])
    expect(() => migrate(fileOf("IFC2X3", ""), options)).toThrow("Name the release to reach");
  expect(() => migrate(undefined, { to: "ifc4" })).toThrow("Expected a file's contents");
});

test("the same input gives the same bytes, new GlobalIds included", () => {
  const bytes = (): Uint8Array => writeIfc4x3(migrate(fileOf("IFC2X3", BOUNDARY), { to: "ifc4x3" }).model);
  expect(bytes()).toEqual(bytes());
});

test("a chain of drops does not overflow the stack", () => {
  const chain = Array.from(
    { length: 20_000 },
    (_, n) => `#${n + 11}=IFCRECTANGULARTRIMMEDSURFACE(#${n + 10},0.,0.,1.,1.,.T.,.T.);`,
  );
  const { records, dropped } = migrated("IFC2X3", ["#10=IFCBOUNDEDSURFACE();", ...chain].join("\n"), { to: "ifc4" });
  expect([records.length, dropped.length]).toEqual([0, 20_001]);
});

test.each([
  ["IFC4", "ifc2x3", /downward, from IFC4 to IFC2X3/],
  ["IFC4X3_ADD2", "ifc4", /downward, from IFC4X3 to IFC4/],
  ["IFC4", "ifc4", /already IFC4/],
  ["IFC4", "ifc5", /Cannot migrate to "ifc5". Name ifc4 or ifc4x3/],
  ["AP214", "ifc4", /AP214/],
])("%s to %s is refused", (schema, to, message) => {
  expect(() => migrate(fileOf(schema, ""), { to })).toThrow(message);
});
