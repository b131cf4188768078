import { join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { impact } from "../../../upgrade/impact/index.js";
import { readTree, scratchFolder, writeTree } from "../../support/scratch.js";
import { IFC2X3_PROJECT, IFC4_PROJECT } from "./samples.js";
import { failingLines, folderWithPackage, linesOf, markedLines, projectFiles } from "./support.js";

let installed: string;

beforeAll(() => {
  installed = folderWithPackage();
});

function project(name: string, files: Record<string, string>): string {
  const folder = join(installed, name);
  writeTree(folder, { ...projectFiles(), ...files });
  return folder;
}

test.each([
  ["ifc2x3", "ifc4", IFC2X3_PROJECT],
  ["ifc2x3", "ifc4x3", IFC2X3_PROJECT],
  ["ifc4", "ifc4x3", IFC4_PROJECT],
])("%s to %s: every affected line and no other, and after the fix the open ones again", async (from, to, files) => {
  const folder = project(`${from}-${to}`, files);
  expect(failingLines(folder)).toEqual([]);

  const { findings } = await impact(from, to, { project: folder, fix: true });
  const open = findings.filter(({ fixed }) => !fixed);
  expect(linesOf(folder, findings)).toEqual(markedLines(files, to, `${to}*`));
  expect(linesOf(folder, open)).toEqual(markedLines(files, to));
  const errors = open.filter(({ severity }) => severity === "error");
  expect(linesOf(folder, errors)).toEqual(expect.arrayContaining(failingLines(folder)));
  expect(Object.values(readTree(folder)).join()).not.toMatch(new RegExp(`ifc-bindgen/${from}\\b`));

  // A second run costs more than the first, so only the longest way has one.
  if (from !== "ifc2x3" || to !== "ifc4x3") return;
  const fixedFiles = readTree(folder);
  expect((await impact(from, to, { project: folder, fix: true })).findings).toEqual(open);
  expect(readTree(folder)).toEqual(fixedFiles);
});

test("says what to use instead, and tells errors from warnings", async () => {
  const folder = project("advice", {
    "src/main.ts": `import { isA, read } from "ifc-bindgen/ifc2x3";
for (const wall of read("").all("IfcWall")) {
  wall.HasPorts;
  wall.IsDefinedBy;
  wall.OwnerHistory;
  wall.OwnerHistory.CreationDate;
}
read("").all("IfcCalendarDate");
read("").all("IfcRelDefinesByProperties")[0]?.RelatingPropertyDefinition.Name;
read("").all("IfcObject").some((each) => isA(each, "IfcProject"));
`,
  });
  const { findings } = await impact("ifc2x3", "ifc4", { project: folder });
  expect(findings.map(({ line, column, severity, message }) => `${line}:${column} ${severity} ${message}`)).toEqual([
    "3:8 error IfcWall.HasPorts was removed. It is now only on IfcDistributionElement.",
    expect.stringMatching(/^4:8 warning IfcWall.IsDefinedBy inverts .* The others are in IsDeclaredBy and IsTypedBy.$/),
    "5:8 warning IfcWall.OwnerHistory became optional. Reading it can give undefined.",
    "6:8 error IfcWall.OwnerHistory became optional. Reading it can give undefined.",
    "8:14 error IfcCalendarDate was removed. Use IfcDate.",
    expect.stringMatching(/^9:47 error .* from IfcPropertySetDefinition to IfcPropertySetDefinitionSelect.$/),
    "10:14 warning IfcProject changed supertype from IfcObject to IfcContext. IfcObject no longer includes IfcProject.",
    "10:52 warning IfcProject changed supertype from IfcObject to IfcContext. This test for IfcProject can no longer hold.",
  ]);
});

test("names the new place of a property and the new name of a rule", async () => {
  const folder = project("sets", {
    "src/main.ts": `import { isA, type IfcElement, type IfcSpace, type IfcZone, type Model } from "ifc-bindgen/ifc2x3";
import { propertySet } from "ifc-bindgen/ifc2x3/psets";
import { validate } from "ifc-bindgen/ifc2x3/rules";
export const floor = (space: IfcSpace) => propertySet(space, "Pset_SpaceCommon")?.FloorCovering;
export const area = (zone: IfcZone) => propertySet(zone, "Pset_ZoneCommon")?.GrossAreaPlanned;
export const check = (model: Model) => validate(model, { ignore: ["IfcDamperType.WR1", "IfcCalendarDate"] });
export const isPart = (element: IfcElement) => isA(element, "IfcElementComponent");
`,
  });
  const { findings } = await impact("ifc2x3", "ifc4", { project: folder });
  expect(findings.map(({ line, severity, message, replacement }) => [line, severity, message, replacement])).toEqual([
    [4, "error", "Pset_SpaceCommon.FloorCovering moved to Pset_SpaceCoveringRequirements.", undefined],
    [5, "error", "Pset_ZoneCommon.GrossAreaPlanned was renamed to GrossPlannedArea.", "GrossPlannedArea"],
    [6, "error", "IfcDamperType.WR1 was renamed to CorrectPredefinedType.", '"IfcDamperType.CorrectPredefinedType"'],
    [6, "error", "IfcCalendarDate was removed. Use IfcDate. validate throws for this name.", undefined],
    [7, "warning", expect.stringMatching(/now includes IfcBuildingElementPart, .*IfcReinforcingElement/), undefined],
  ]);
  expect(findings[0].change).toBeUndefined();
  expect(findings[0].propertyChange?.renamedTo).toBe("Pset_SpaceCoveringRequirements.FloorCovering");
});

test("after a switch by hand it passes what is done, and applies the renames that are not", async () => {
  const main = (attribute: string): string => `import { isA, read } from "ifc-bindgen/ifc4x3";
import { containerOf } from "ifc-bindgen/ifc4x3/elements";
import { propertySet } from "ifc-bindgen/ifc4x3/psets";
const model = read("");
model.all("IfcStair").map((stair) => [stair.PredefinedType, stair.${attribute}, containerOf(stair, "IfcBridge")?.Description]);
model.all("IfcSpace").map((space) => propertySet(space, "Pset_SpaceCoveringRequirements")?.FloorCovering);
model.all("IfcRoot").map((each) => isA(each, "IfcDoorType") && each.OperationType && each.Description);
model.create("IfcFastenerType", { PredefinedType: "GLUE" });
`;
  const folder = project("by-hand", { "src/main.ts": main("ShapeType") });
  const { findings } = await impact("ifc2x3", "ifc4x3", { project: folder, fix: true });
  expect(findings).toMatchObject([{ line: 5, replacement: "PredefinedType", fixed: true }]);
  expect(readTree(folder)["src/main.ts"]).toBe(main("PredefinedType"));
});

test("leaves code for ifc-bindgen/any alone, and says that nothing imports the old release", async () => {
  const folder = project("any", {
    "src/main.ts": `import { read } from "ifc-bindgen/any";\n(await read("")).all("IfcWall");\n`,
  });
  const notices: string[] = [];
  const result = await impact("ifc2x3", "ifc4", { project: folder, onNotice: (text) => notices.push(text) });
  expect(result).toEqual({ from: "IFC2X3", to: "IFC4", filesExamined: 0, findings: [], imports: [] });
  expect(notices).toEqual([expect.stringContaining("imports no bindings of IFC2X3")]);
});

test("refuses a project in which the package is not installed, since it would seem untouched", async () => {
  const folder = scratchFolder({ ...projectFiles(), "src/main.ts": `\nimport "ifc-bindgen/ifc2x3";` });
  await expect(impact("ifc2x3", "ifc4", { project: folder })).rejects.toThrow(
    /main.ts:2: Cannot resolve ifc-bindgen\/ifc2x3. Install ifc-bindgen/,
  );
});

test("goes down as well, names the change and the way out, and writes nothing unasked", async () => {
  const folder = project("down", {
    "src/main.ts": `import { read } from "ifc-bindgen/ifc4x3";
read("").all("IfcBuiltElement");
read("").all("IfcKerb");
`,
  });
  const before = readTree(folder);
  const { findings, imports } = await impact("IFC4X3", "ifc4", { project: join(folder, "tsconfig.json") });
  expect(findings).toMatchObject([
    { line: 2, column: 14, replacement: '"IfcBuildingElement"', fixed: false, change: { name: "IfcBuiltElement" } },
    { line: 3, column: 14, message: "IfcKerb was removed. The nearest supertype left is IfcBuildingElement." },
  ]);
  expect(imports).toMatchObject([{ line: 1, column: 22, to: "ifc-bindgen/ifc4", fixed: false }]);
  expect(readTree(folder)).toEqual(before);
});
