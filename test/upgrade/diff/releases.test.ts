import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { diff, type Change } from "../../../upgrade/diff/index.js";
import { scratchFolder } from "../../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../../support/shared-data.js";

const namesOf = (changes: readonly Change[], kind: string, change: string): string[] =>
  changes.filter((each) => each.kind === kind && each.change === change).map(({ name }) => name);

test.each([
  ["ifc2x3", "ifc4", [237, 114, 108, 38]],
  ["ifc4", "ifc4x3", [116, 16, 47, 8]],
  ["ifc4x3", "ifc4", [16, 116, 8, 47]],
])("%s to %s: the entities and types added and removed", async (from, to, counts) => {
  const { changes } = await diff(from, to);
  const count = (kind: string): number[] => ["added", "removed"].map((what) => namesOf(changes, kind, what).length);
  expect([...count("entity"), ...count("type")]).toEqual(counts);
});

test("has the change log's lines for IfcFanType, which it inherits", async () => {
  const { from, to, changes } = await diff("IFC2X3", "ifc4", { entity: "ifcfantype" });
  expect([from, to]).toEqual(["IFC2X3", "IFC4"]);
  expect(changes.filter(({ kind }) => kind === "attribute")).toMatchObject([
    {
      name: "IfcFanType.OwnerHistory",
      change: "changed",
      inheritedFrom: "IfcRoot",
      details: [{ aspect: "optional", from: false, to: true }],
      breaks: { read: true, write: false, models: false },
    },
    {
      name: "IfcFanType.ApplicableOccurrence",
      change: "changed",
      inheritedFrom: "IfcTypeObject",
      details: [{ aspect: "type", from: "IfcLabel", to: "IfcIdentifier" }],
    },
  ]);
});

test("has IfcDamperType's rule WR1 give way to CorrectPredefinedType", async () => {
  const { changes } = await diff("ifc2x3", "ifc4", { entity: "IfcDamperType" });
  expect(changes.filter(({ kind }) => kind === "rule")).toMatchObject([
    { change: "renamed", name: "IfcDamperType.WR1", renamedTo: "IfcDamperType.CorrectPredefinedType" },
  ]);
});

test("knows IfcBuiltElement by either name, and calls no successor a rename", async () => {
  const { changes } = await diff("ifc4", "ifc4x3");
  expect(changes.filter(({ kind, renamedTo }) => kind === "entity" && renamedTo)).toMatchObject([
    { name: "IfcBuildingElement", change: "removed", renamedTo: "IfcBuiltElement" },
    { name: "IfcBuildingElementType", change: "removed", renamedTo: "IfcBuiltElementType" },
  ]);
  expect(changes.find(({ name }) => name === "IfcDoorStyle")?.advice).toBe("Use IfcDoorType.");
  const byName = (entity: string) => diff("ifc4", "ifc4x3", { entity });
  expect(await byName("IfcBuiltElement")).toEqual(await byName("IfcBuildingElement"));
});

test("a radius that may now be zero breaks nothing", async () => {
  const { changes } = await diff("ifc2x3", "ifc4", { entity: "IfcZShapeProfileDef" });
  expect(changes.find(({ name }) => name.endsWith(".FilletRadius"))?.breaks).toEqual({
    read: false,
    write: false,
    models: false,
  });
});

describeWithSchemas("against the official texts", () => {
  const text = (file: string): string => readFileSync(join(schemaDir, file), "latin1");

  test("the names added and removed are those that a search of the text gives", async () => {
    const { changes } = await diff(join(schemaDir, "IFC2X3_TC1.exp"), join(schemaDir, "IFC4_ADD2_TC1.exp"));
    for (const kind of ["entity", "type", "function"]) {
      const declared = (file: string): string[] =>
        text(file).match(new RegExp(`(?<=^${kind.toUpperCase()} )\\w+`, "gm")) ?? [];
      const [before, after] = [declared("IFC2X3_TC1.exp"), declared("IFC4_ADD2_TC1.exp")];
      expect(namesOf(changes, kind, "added").sort()).toEqual(after.filter((name) => !before.includes(name)).sort());
      expect(namesOf(changes, kind, "removed").sort()).toEqual(before.filter((name) => !after.includes(name)).sort());
    }
  });

  test.each([
    ["ifc2x3", "IFC2X3_TC1.exp"],
    ["ifc4", "IFC4_ADD2_TC1.exp"],
  ])("a copy of %s with another name, layout and letter case has no changes, errata or not", async (release, file) => {
    const copy = text(file)
      .replaceAll(new RegExp(`\\b${release}\\b`, "gi"), "DRAFT")
      .replaceAll(/'[^'\n]*'|[^']+|'/g, (part) =>
        part.startsWith("'") ? part : part.toLowerCase().replaceAll(",", " , "),
      );
    const path = join(scratchFolder({ "draft.exp": copy }), "draft.exp");
    expect(await diff(release, path)).toEqual({ from: release.toUpperCase(), to: "draft", changes: [] });
  });
});
