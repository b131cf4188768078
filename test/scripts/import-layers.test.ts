import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { Linter } from "eslint";
import { importLayers } from "../../scripts/import-layers.js";
import { root } from "../support/bindings.js";

function complaints(file: string, code: string): string[] {
  const config = {
    files: ["**/*.ts"],
    plugins: { local: { rules: { importLayers } } },
    rules: { "local/importLayers": 2 },
  };
  return new Linter({ cwd: root }).verify(code, config, join(root, file)).map(({ message }) => message);
}

const FOLDERS = "express templates generator generated ifcxml releases ids upgrade describe project cli".split(" ");

test.each([
  ["express", ""],
  ["templates", ""],
  ["generator", "express templates"],
  ["generated", "templates"],
  ["ifcxml", "templates"],
  ["releases", "express templates generated ifcxml"],
  ["ids", "express templates generator generated ifcxml releases"],
  ["upgrade", "express templates generator generated ifcxml releases"],
  ["describe", "express templates generator generated ifcxml releases ids upgrade"],
  ["project", "express templates generator generated ifcxml releases ids upgrade"],
  ["cli", "express templates generator generated ifcxml releases ids upgrade describe project"],
])("%s/ may import from [%s] and no other folder", (from, allowed) => {
  const accepted = FOLDERS.filter(
    (to) => to !== from && complaints(`${from}/a.ts`, `import "../${to}/b.js";`).length === 0,
  );
  expect(accepted.join(" ")).toBe(allowed);
});

test.each([
  ["releases/a.ts", 'export * from "../generator/b.js";', "releases/ must not import from generator."],
  ["releases/a.ts", 'export { b } from "../generator/b.js";', "releases/ must not import from generator."],
  ["generator/a.ts", "import(`../generated/${release}/index.js`);", "generator/ must not import from generated."],
  ["templates/step/a.ts", 'import "../../express/b.js";', "templates/ must not import from express."],
  ["templates/a.ts", 'import "node:fs";', "templates/ must not import from packages."],
  ["cli/a.ts", 'import "../upgrade.js";', "cli/ must not import from upgrade.js."],
  ["generator/a.ts", 'import "ifc-bindgen/ifc4";', "generator/ must not import from ifc-bindgen/ifc4."],
])("%s fails with %s", (file, code, message) => {
  expect(complaints(file, code)).toEqual([message]);
});

test("a subfolder is not taken for the top folder of its name", () => {
  expect(complaints("templates/step/a.ts", 'import "../express/b.js";')).toEqual([]);
});

test("the project's configuration applies the rule", () => {
  const args = [join(root, "node_modules/eslint/bin/eslint.js"), "--print-config", "releases/any.ts"];
  const { rules } = JSON.parse(execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }));
  expect(rules["local/import-layers"]).toEqual([2]);
});
