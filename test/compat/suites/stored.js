import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { filesIn, outputOf, readJson, writeFile } from "../support/project.js";
import { fillCache, layoutOf, usualCache } from "../support/schema-cache.js";

const MANIFEST = ".ifc-bindgen-manifest.json";

/** Generates over the old output in `out`, which must end up as a new folder would, plus the user's own files. */
function expectUpdate(project, schemas, out) {
  const folders = Object.keys(readJson(project.path(out, MANIFEST)).folders);
  const own = ["own.ts", ...folders.map((folder) => `${folder}/own.ts`)];
  for (const folder of [out, "fresh"]) for (const path of own) writeFile(project.path(folder, path), "// mine\n");
  outputOf(project.cli(`generate ${schemas} --out fresh`));
  const [before, fresh] = [layoutOf(project.path(out)), layoutOf(project.path("fresh"))];

  const { stdout, stderr, status } = project.cli(`generate ${schemas} --out ${out} --check`);
  expect(status).toBe(1);
  expect(stdout + stderr).not.toContain("own.ts");
  for (const path of Object.keys(before)) if (before[path] !== fresh[path]) expect(stdout + stderr).toContain(path);
  expect(layoutOf(project.path(out))).toEqual(before);

  outputOf(project.cli(`generate ${schemas} --out ${out}`));
  expect(layoutOf(project.path(out))).toEqual(fresh);
  for (const path of own) expect(readFileSync(project.path(out, path), "utf8")).toBe("// mine\n");
  outputOf(project.cli(`generate ${schemas} --out ${out} --check`));
}

export function testGeneratedFolders({ recipe, recorded, newProject }) {
  describe("its generated folders are updated, lose their stale files and keep the user's", () => {
    test("with an imported runtime", () => {
      const project = newProject();
      const propertySets = () =>
        filesIn(project.path("recorded/bindings")).filter((path) => path.endsWith("/psets.ts"));
      expect(propertySets()).toHaveLength(1);
      expectUpdate(project, recipe.withoutPropertySets, "recorded/bindings");
      expect(propertySets()).toEqual([]);
    });

    // Only the manifest is kept of this one. It alone says which files are the generator's, whatever they hold.
    test("with a copied runtime", () => {
      const project = newProject();
      writeFile(project.path("old", MANIFEST), readFileSync(join(recorded, "copied-manifest.json")));
      for (const [folder, { files }] of Object.entries(readJson(project.path("old", MANIFEST)).folders)) {
        for (const file of files) writeFile(project.path("old", folder, file), "// old\n");
      }
      expectUpdate(project, recipe.withCopiedRuntime, "old");
    });
  });
}

export function testCache({ recorded, newProject }) {
  const { IFC_SCHEMA_DIR, IFC_TEST_DATA } = process.env;
  const schemaDir = IFC_SCHEMA_DIR || (IFC_TEST_DATA && join(IFC_TEST_DATA, "schemas"));

  (schemaDir ? describe : describe.skip)("its schema cache", () => {
    test("serves fetch and generate from its usual place, with no download", () => {
      const project = newProject();
      const [cache, layout] = [project.path("user-cache"), readJson(recorded, "cache.json")];
      const run = (line) => outputOf(project.cli(line, usualCache(project)));
      const writeTimes = () => Object.keys(layout).map((path) => statSync(join(cache, path)).mtimeMs);
      fillCache(cache, layout, schemaDir);
      const filled = writeTimes();

      const listed = run("fetch ifc2x3 ifc4 ifc4x3");
      for (const path of Object.keys(layout)) expect(listed).toContain(join(cache, path));
      run("generate ifc2x3 --only IfcWall --psets standard --no-format --runtime ifc-bindgen/runtime --out out");
      expect(readFileSync(project.path("out/ifc2x3/psets.ts"), "utf8")).toContain("Pset_WallCommon");
      expect(writeTimes()).toEqual(filled);
    });
  });
}
