import { join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { impact } from "../../upgrade/impact/index.js";
import { readTree, writeTree } from "../support/scratch.js";
import { IFC2X3_PROJECT, IFC4_PROJECT } from "./impact-samples.js";
import { failingLines, folderWithPackage, linesOf, markedLines, projectFiles } from "./impact-support.js";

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
])("%s to %s: every affected line and no other, and after the fix only open ones fail", async (from, to, files) => {
  const folder = project(`${from}-${to}`, files);
  expect(failingLines(folder)).toEqual([]);

  const { findings } = await impact(from, to, { project: folder, fix: true });
  if (process.env.SHOW)
    process.stdout.write(
      findings
        .map(
          (f) =>
            `${f.file.split("/").at(-1)}:${f.line}:${f.column} ${f.severity} ${f.fixed} ${f.message.slice(0, 170)}\n`,
        )
        .join(""),
    );
  const open = findings.filter(({ fixed }) => !fixed);
  expect(linesOf(folder, findings)).toEqual(markedLines(files, to, `${to}*`));
  expect(linesOf(folder, open)).toEqual(markedLines(files, to));
  const errors = open.filter(({ severity }) => severity === "error");
  expect(linesOf(folder, errors)).toEqual(expect.arrayContaining(failingLines(folder)));
  expect(Object.values(readTree(folder)).join()).not.toMatch(new RegExp(`ifc-bindgen/${from}\\b`));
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
