import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../generated/ifc2x3/index.js";
import { copy, createModel, read, write } from "../../../generated/ifc4/index.js";
import { findProperties, propertySets, setProperties } from "../../../generated/ifc4/psets.js";
import * as ifc4x3 from "../../../generated/ifc4x3/index.js";
import { migrate } from "../../../upgrade/migrate/index.js";

const bytesOf = (name: string) => readFileSync(new URL(`keep/${name}.ifc`, import.meta.url));
const textOf = (bytes: Uint8Array) => Buffer.from(bytes).toString("latin1");
const original = (name: string) => textOf(bytesOf(name));
const migrated = (name: string) => textOf(ifc4x3.write(migrate(bytesOf(name), { to: "ifc4x3" }).model));

function only<Item>(items: readonly Item[]): Item {
  expect(items).toHaveLength(1);
  return items[0] as Item;
}

describe("reading", () => {
  test.each([
    ["edition-3", undefined, "ab", [/^warning .*ANCHOR/, /^warning .*REFERENCE/]],
    ["empty-author-list", undefined, "a", [/^warning author/, /^warning organization/]],
    ["mac-roman", undefined, "caf\x8e", [/^warning .*encoding/]],
    ["mac-roman", "macintosh", "café", []],
    ["raw-1251", "windows-1251", "Стена", []],
    ["raw-shift-jis", "shift_jis", "表示", []],
    ["unknown-header-record", undefined, undefined, [/^warning .*FILE_INFO/]],
  ])("%s, with the encoding %s", (name, encoding, material, problems) => {
    const model = read(bytesOf(name), { strict: true, ...(encoding && { encoding }) });
    expect(model.all("IfcMaterial")[0]?.Name).toBe(material);
    expect(model.problems.map(({ severity, message }) => `${severity} ${message}`)).toEqual(
      problems.map((pattern) => expect.stringMatching(pattern)),
    );
    expect(textOf(write(model))).toBe(original(name));
  });

  test("nonnegative-length-add1: the tag reads as the member that it is built on", () => {
    const model = ifc4x3.read(bytesOf("nonnegative-length-add1"), { strict: true });
    const { DistanceAlong } = only(model.all("IfcPointByDistanceExpression"));
    expect(DistanceAlong).toEqual({ $type: "IfcLengthMeasure", value: 5 });
  });

  test("same-name-quantities: both layers are found", () => {
    const wall = only(read(bytesOf("same-name-quantities")).all("IfcWall"));
    expect(findProperties(wall, "Qto_WallBaseQuantities", "Plaster", "Width").map(({ $id }) => $id)).toEqual([2, 4]);
  });

  test("untagged-definition-set: the sets are read, reported and migrated", () => {
    const model = read(bytesOf("untagged-definition-set"));
    expect(propertySets(only(model.all("IfcWall")))).toEqual({ Pset_WallCommon: { FireRating: "A" } });
    expect(only(model.problems).message).toContain("lacks its tag");
    expect(migrated("untagged-definition-set")).toContain("(#1),IFCPROPERTYSETDEFINITIONSET((#3)));");
  });
});

describe("editing", () => {
  type Edit = (model: ReturnType<typeof read>) => unknown;

  test.each<[string, Edit, RegExp]>([
    [
      "unreadable-item",
      (model) => model.add(only(model.all("IfcCartesianPointList3D")), "CoordList", [2, 2, 2]),
      /CoordList on line 8 could not be read/,
    ],
    [
      "unreadable-item",
      (model) => model.discard(only(model.all("IfcCartesianPointList3D")), "CoordList", [0, 0, 0]),
      /CoordList on line 8 could not be read/,
    ],
    ["repeated-id", (model) => model.remove(only(model.all("IfcWall"))), /shares its id with the record on line 9/],
  ])("%s: edit %# is refused", (name, edit, message) => {
    const model = read(bytesOf(name));
    expect(() => edit(model)).toThrow(message);
    expect(textOf(write(model))).toBe(original(name));
  });

  test.each<[string, Edit, Record<string, string>]>([
    [
      "edition-3",
      (model) => model.create("IfcMaterial", { Name: "c" }),
      { "ENDSEC;\nEND-": "#3=IFCMATERIAL('c',$,$);\nENDSEC;\nEND-" },
    ],
    [
      "same-name-sets",
      (model) => setProperties(only(model.all("IfcWall")), "Pset_WallCommon", { IsExternal: true }),
      {
        "(#3)": "(#3,#8)",
        "ENDSEC;\nEND-": "#8=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);\nENDSEC;\nEND-",
      },
    ],
    [
      "formula-cleared",
      (model) => setProperties(only(model.all("IfcWall")), "Qto_WallBaseQuantities", { Width: 0.1 }),
      {},
    ],
    [
      "valueless-property",
      (model) => setProperties(only(model.all("IfcBeam")), "Pset_BeamCommon", { Span: 5 }),
      { "$,#2)": "IFCPOSITIVELENGTHMEASURE(5.),#2)" },
    ],
  ])("%s: only what the edit names changes", (name, edit, changes) => {
    const model = read(bytesOf(name));
    edit(model);
    const expected = Object.entries(changes).reduce((text, [old, now]) => text.replace(old, () => now), original(name));
    expect(textOf(write(model))).toBe(expected);
  });

  test("remove-leaves-boundary: the boundary goes with its wall", () => {
    const model = ifc2x3.read(bytesOf("remove-leaves-boundary"));
    model.remove(only(model.all("IfcWall")), { detach: true });
    expect(textOf(ifc2x3.write(model))).toBe(original("remove-leaves-boundary").replace(/^#[13]=.*\n/gm, ""));
  });
});

test("big-integer: normalize, copy and migrate keep the digits", () => {
  const [model, target] = [read(bytesOf("big-integer")), createModel()];
  copy(only(model.all("IfcProperty")), target);
  for (const text of [textOf(write(model, { normalize: true })), textOf(write(target)), migrated("big-integer")]) {
    expect(text).toContain("IFCINTEGER(9007199254740993)");
  }
});

test("big-integer: a whole number with a point keeps its digits too", () => {
  const record = "IFCQUANTITYLENGTH('c',$,$,9007199254740993.,$);";
  const bytes = Buffer.from(original("big-integer").replace(/IFCPROPERTY.*/, () => record));
  const model = read(bytes);
  expect(only(model.problems).message).toContain("too large to be held exactly");
  expect(textOf(write(model, { normalize: true }))).toContain(record);
  expect(textOf(ifc4x3.write(migrate(bytes, { to: "ifc4x3" }).model))).toContain(record);
  expect(read(Buffer.from(textOf(bytes).replace("993.", "992."))).problems).toEqual([]);
});

test("raw-1251: a migration reports the guessed encoding", () => {
  const { entries } = migrate(bytesOf("raw-1251"), { to: "ifc4x3" }).report;
  expect(entries).toMatchObject([{ action: "converted", id: 1, reason: expect.stringContaining("--encoding") }]);
});
