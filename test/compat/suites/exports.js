import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "@jest/globals";
import { brokenShapes, lostNames, readExports, releasedExports } from "../support/exports.js";
import { packageFor, readJson, writeFile } from "../support/project.js";

/** Installs a package whose only entry point re-exports some of the real one's, beside declarations of its own. */
function installAltered(project, { values, types, declarations }) {
  const real = packageFor(project.folder);
  const target = join(real, readJson(real, "package.json").exports["."].default);
  const list = (names, from) => `{ ${names.join(", ")} } from ${JSON.stringify(from)};\n`;
  const files = {
    "package.json": JSON.stringify({ name: "ifc-bindgen", type: "module", exports: { ".": "./index.js" } }),
    "index.js": `export ${list(values, pathToFileURL(target).href)}`,
    "index.d.ts": `import * as real from ${JSON.stringify(target)};\nexport ${list(types, target)}${declarations}`,
  };
  for (const [name, text] of Object.entries(files)) writeFile(project.path("node_modules/ifc-bindgen", name), text);
}

export function testExports({ recorded, newProject }) {
  const released = releasedExports(recorded);

  describe("its exports", () => {
    let today;
    beforeAll(() => {
      today = readExports(newProject());
    });

    test("are all there, as values or types, with their attributes, items and properties", () => {
      expect(lostNames(released.names, today.names)).toEqual([]);
    });

    test("keep their members, options, parameters and results", () => {
      expect(brokenShapes(released, today)).toEqual([]);
    });
  });

  describe("the guard, on a package with altered exports", () => {
    let lost, broken;
    beforeAll(() => {
      const keys = Object.keys(released.names["ifc-bindgen"]);
      const named = (meaning) => keys.filter((key) => key.startsWith(meaning)).map((key) => key.split(" ")[1]);
      const without = (names, ...gone) => [...new Set(names)].filter((name) => !gone.includes(name));
      const project = newProject();
      installAltered(project, {
        values: without(named("value"), "fetchSchemas", "BindgenError"),
        types: without(named(""), "fetchSchemas", "LintResult", "lint", "findSchema", "generate", "formatDiagnostic"),
        declarations: `
          export function lint(options: Omit<real.LintOptions, "asPublished">): Promise<real.LintResult>;
          export function findSchema(release: string): Promise<string | undefined>;
          export function generate(options: real.GenerateOptions & { needed: true; importExtension?: "js" | "ts" }):
            Promise<Omit<real.GenerateResult, "kept">>;
          export function formatDiagnostic(diagnostic: real.Diagnostic, added?: true): string;
          export type Added = true;`,
      });
      const altered = readExports(project);
      [lost, broken] = [lostNames(released.names, altered.names), brokenShapes(released, altered)];
    });

    test("finds a removed value, a value that is only declared, and a removed type", () => {
      expect(lost.filter((line) => line.startsWith("ifc-bindgen:"))).toEqual([
        "ifc-bindgen: type LintResult",
        "ifc-bindgen: value BindgenError",
        "ifc-bindgen: value fetchSchemas",
      ]);
    });

    test("finds a removed entry point", () => {
      expect(lost).toContain("ifc-bindgen/upgrade");
    });

    test("finds a removed option, parameter, choice and field, and a new demand, but lets an addition pass", () => {
      expect(broken.sort()).toEqual([
        "ifc-bindgen: value findSchema(1) is gone",
        "ifc-bindgen: value generate()<0>.kept is gone",
        'ifc-bindgen: value generate(0).importExtension can no longer be "none"',
        "ifc-bindgen: value generate(0).needed is now required",
        "ifc-bindgen: value lint(0).asPublished is gone",
      ]);
    });
  });
}
