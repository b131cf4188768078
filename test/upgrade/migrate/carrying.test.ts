import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { StoredModel } from "../../../templates/model/model.js";
import { migrate, type Mappings, type MigrateOptions } from "../../../upgrade/migrate/index.js";
import { describeWithData, sharedPath } from "../../support/shared-data.js";
import { instancesOf } from "../../templates/step/writer/contents.js";
import { releases } from "../../templates/step/writer/releases.js";
import { fileOf, migrated, recordsOf } from "./support.js";

const { ifc4x3 } = releases;
const textOf = (model, options = {}): string => Buffer.from(ifc4x3.write(model, options)).toString("latin1");
const saved = (records: string, options: Partial<MigrateOptions> = {}): string[] =>
  migrated("IFC2X3", records, { to: "ifc4x3", ...options }).records;

/** The odd spelling of the numbers shows which records were copied. */
const LINE = `#10= IFCCARTESIANPOINT((0.00,1.50));
#11= IFCCARTESIANPOINT((2.00,1.50));
#12= IFCPOLYLINE((#10, #11));`;

describe("a record that does not change", () => {
  test("is copied through both steps, and printed anew with `normalize`", () => {
    const { model, records } = migrated("IFC2X3", LINE, { to: "ifc4x3" });
    expect(records).toEqual(LINE.split("\n"));
    expect(textOf(model, { normalize: true })).toContain("\n#10=IFCCARTESIANPOINT((0.,1.5));\n");
  });

  test("is copied although a row looks at it", () => {
    const seen: unknown[] = [];
    const mappings: Mappings = {
      ifc4ToIfc4x3: {
        entities: { IfcCartesianPoint: { convert: ({ Coordinates }) => void seen.push(Coordinates?.[0]) } },
      },
    };
    expect([saved(LINE, { mappings }), seen]).toEqual([LINE.split("\n"), [0, 2]]);
  });

  test.each([
    ["lower case", "#10=ifcdirection((1.0,0.));", "#10=IFCDIRECTION((1.,0.));"],
    ["a comment", "#10=IFCDIRECTION((1.0,/* #1 */0.));", "#10=IFCDIRECTION((1.,0.));"],
    ["a line break", "#10=IFCDIRECTION((1.0,\n0.));", "#10=IFCDIRECTION((1.,0.));"],
    ["a warning", "#10=IFCDIRECTION((1,0));", "#10=IFCDIRECTION((1.,0.));"],
    ["a one-byte escape", "#10=IFCACTORROLE(.OWNER.,$,'\\X\\E9');", "#10=IFCACTORROLE(.OWNER.,$,'\\X2\\0439\\X0\\');"],
    ["new attributes at its end", "#10= IFCMATERIAL('Oak');", "#10=IFCMATERIAL('Oak',$,$);"],
    [
      "its attributes by supertype",
      "#10=(IFCDIRECTION((1.0,0.))IFCGEOMETRICREPRESENTATIONITEM()IFCREPRESENTATIONITEM());",
      "#10=IFCDIRECTION((1.,0.));",
    ],
  ])("is printed anew if it has %s", (_, record, expected) => {
    const { model } = migrate(Buffer.from(fileOf("IFC2X3", record)), { to: "ifc4x3", encoding: "windows-1251" });
    expect(recordsOf(textOf(model))).toEqual([expected]);
  });

  test("gets the line ending of the new file", () => {
    const { model } = migrate(fileOf("IFC2X3", LINE).replaceAll("\n", "\r\n"), { to: "ifc4x3" });
    expect(textOf(model)).toContain(`\n${LINE}\n`);
  });
});

test("a user's mapping of a type sees each value once", () => {
  let count = 0;
  const types = { IfcLengthMeasure: ({ $type }) => ({ $type, value: ++count }) };
  expect(saved(LINE, { mappings: { ifc2x3ToIfc4: { types } } }).slice(0, 2)).toEqual([
    "#10=IFCCARTESIANPOINT((1.,2.));",
    "#11=IFCCARTESIANPOINT((3.,4.));",
  ]);
});

test("an edit that a mapping makes to the older model is carried", () => {
  const convert = (source): void => void (source.Points[0].Coordinates = [7, 7]);
  const mappings = { ifc2x3ToIfc4: { entities: { IfcPolyline: { convert } } } };
  expect(saved(LINE, { mappings })[0]).toBe("#10=IFCCARTESIANPOINT((7.,7.));");
});

describe("the migrated model", () => {
  test("can be edited, and knows who refers to what", () => {
    const { model } = migrate(fileOf("IFC2X3", LINE), { to: "ifc4x3" });
    const [first, second] = model.all("IfcCartesianPoint");
    const [line] = model.all("IfcPolyline");
    expect(() => model.remove(second)).toThrow(/#12/);
    line.Points = [first, model.create("IfcCartesianPoint", { Coordinates: [5, 5] })];
    model.remove(second);
    expect(model.referrers(first)).toEqual([line]);
    expect(recordsOf(textOf(model))).toEqual([
      "#10= IFCCARTESIANPOINT((0.00,1.50));",
      "#12=IFCPOLYLINE((#10,#13));",
      "#13=IFCCARTESIANPOINT((5.,5.));",
    ]);
  });

  test("has no referrer, problem or line from the text that was left behind", () => {
    const records = "#10=IFCDIRECTION((1,0));\n#11=IFCNOSUCHTHING(#10);\n#12=IFCPOLYLINE((#10));";
    const { model } = migrate(fileOf("IFC2X3", records), { to: "ifc4x3" });
    const [direction] = model.all("IfcDirection");
    expect([model.problems, model.opaqueRecords, model.referrers(direction)]).toEqual([[], [], []]);
    expect(model.remove(direction)).toEqual([direction]);
    expect(new Set(ifc4x3.validate(model).map(({ line }) => line))).toEqual(new Set([null]));
  });

  test("does not follow later changes to the bytes or the model that it came from", () => {
    const bytes = Buffer.from(fileOf("IFC2X3", LINE));
    const original = releases.ifc2x3.read(bytes.toString());
    const results = [bytes, original].map((input) => migrate(input, { to: "ifc4x3" }).model);
    bytes.fill(0);
    original.get(10).Coordinates = [9, 9];
    original.remove(original.get(12));
    expect(results.map((model) => recordsOf(textOf(model)))).toEqual([LINE.split("\n"), LINE.split("\n")]);
  });

  test("can be edited and migrated further", () => {
    const { model } = migrate(fileOf("IFC2X3", LINE), { to: "ifc4" });
    model.all("IfcCartesianPoint")[0].Coordinates = [7, 7];
    expect(recordsOf(textOf(migrate(model, { to: "ifc4x3" }).model))).toEqual([
      "#10=IFCCARTESIANPOINT((7.,7.));",
      ...LINE.split("\n").slice(1),
    ]);
  });
});

test("progress rises from 0 to the total", () => {
  const calls: [number, number][] = [];
  migrate(fileOf("IFC2X3", LINE), { to: "ifc4x3", onProgress: (...call) => calls.push(call) });
  const fractions = calls.map(([done, total]) => done / total);
  expect(fractions).toEqual([...new Set(fractions)].sort((a, b) => a - b));
  expect([fractions[0], fractions.length > 2, fractions.at(-1)]).toEqual([0, true, 1]);
});

describeWithData("a population migrates as it does with a draft for every instance", () => {
  const dropSome = { convert: ({ $id }, draft) => void ($id % 7 === 0 && draft.drop("it is a seventh")) };
  const mappings: Mappings = {
    ifc4ToIfc4x3: { entities: { IfcPoint: dropSome, IfcRoot: { keep: ["Description"] } } },
  };

  test.each([
    ["IFC2X3_TC1", "ifc2x3", {}],
    ["IFC4_ADD2_TC1", "ifc4", mappings],
  ])("%s", (name, release, own) => {
    const bytes = readFileSync(sharedPath("models", "populations", `${name}.ifc`));
    const edited = releases[release].read(bytes);
    for (const instance of instancesOf(edited)) StoredModel.storeOf(edited).edited.set(instance, []);
    const [carried, drafted] = [bytes, edited].map((input) => migrate(input, { to: "ifc4x3", mappings: own }));
    expect(carried.report).toEqual(drafted.report);
    const reread = ifc4x3.read(ifc4x3.write(carried.model));
    expect(textOf(reread, { normalize: true }).split("\n")).toEqual(textOf(drafted.model).split("\n"));
  });
});
