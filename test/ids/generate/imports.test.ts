import { copyFileSync, cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { generate, generateFromConfig, type GenerateOptions } from "../../../index.js";
import { checkoutFolder, root } from "../../support/bindings.js";
import { readTree, scratchFolder, writeTree } from "../../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../../support/shared-data.js";
import { smallSchema } from "../../support/small-schemas.js";
import { programErrors, runProgram } from "../../support/snippets.js";
import { HOUSE } from "./house.js";

const FACETS = join(root, "test", "golden", "ids", "facets.ids");
const UP_TO_DATE = { changed: [], missing: [], surplus: [] };

const generateFacets = (out: string, options: Partial<GenerateOptions> = {}) =>
  generate({ schemas: [FACETS], schema: "IFC4", out, format: false, ...options });

function specifiersIn(out: string): string[] {
  return readFileSync(join(out, "facets", "index.ts"), "utf8").match(/(?<=\bfrom ").*(?=";)/g) ?? [];
}

test.each([
  [{}, ["ifc-bindgen/codegen/v1", "ifc-bindgen/ifc4"]],
  [{ bindings: "@acme/ifc" }, ["ifc-bindgen/codegen/v1", "@acme/ifc"]],
  [{ bindings: "@acme/ifc", runtime: "@acme/runtime" }, ["@acme/runtime", "@acme/ifc"]],
])("with %j the module stands alone, and imports %j", async (options, specifiers) => {
  const out = scratchFolder();
  expect((await generateFacets(out, options)).written).toEqual([".ifc-bindgen-manifest.json", "facets/index.ts"]);
  expect(specifiersIn(out)).toEqual(specifiers);
  expect(await generateFacets(out, { ...options, check: true })).toMatchObject(UP_TO_DATE);
});

test.each([
  ["Übergabe v1.2.IDS", "Übergabe v1.2"],
  ["__proto__.ids", "__proto__"],
  ["runtime.ids", "runtime$"],
  ["ifc4.ids", "ifc4$"],
  ["...ids", "_."],
])("%s gets the folder %s, which the manifest takes", async (file, name) => {
  const out = scratchFolder();
  copyFileSync(FACETS, join(out, file));
  const schemas = [join(out, file)];
  expect((await generateFacets(out, { schemas })).written).toContain(`${name}/index.ts`);
  expect(await generateFacets(out, { schemas, check: true })).toMatchObject(UP_TO_DATE);
});

test.each([
  ["<ids", 1],
  [readFileSync(FACETS, "utf8").replace("IFCDOOR", "IFCDOR"), 7],
])("%#: a faulty IDS gives a diagnostic and no output", async (text, line) => {
  const folder = scratchFolder({ "a.ids": text });
  const { diagnostics } = await generateFacets(join(folder, "out"), { schemas: [join(folder, "a.ids")] });
  expect(diagnostics).toContainEqual(expect.objectContaining({ severity: "error", file: join(folder, "a.ids"), line }));
  expect(existsSync(join(folder, "out"))).toBe(false);
});

test.each([
  [{ schema: undefined }, "Name the release for"],
  [{ schema: "ifc5" }, 'There is no release "ifc5"'],
  [{ schemas: ["gone.ids"] }, "Cannot read gone.ids: no such file"],
  [{ bindings: "./generated/ifc4/index.js" }, /Write \.\.\/.*\/generated\/ifc4\/index\.js, not/],
  [{ bindings: join(root, "generated", "ifc2x3", "index.js") }, "are not those of ifc4"],
])("%j is refused", async (options, message) => {
  await expect(generateFacets(scratchFolder(), options)).rejects.toThrow(message);
});

test("a schema and an IDS of one name do not replace each other", async () => {
  const folder = scratchFolder({ "a.exp": smallSchema("facets") });
  const schema = { schemas: [join(folder, "a.exp")], runtime: "r", format: false };
  await generate({ ...schema, out: join(folder, "a") });
  await expect(generateFacets(join(folder, "a"))).rejects.toThrow("facets was generated from a schema");
  await generateFacets(join(folder, "b"));
  await expect(generate({ ...schema, out: join(folder, "b") })).rejects.toThrow("was generated from an IDS file");
});

describeWithSchemas("with bindings that have their own runtime", () => {
  const ifc4 = { schemas: ["ifc4"], schemaDir, format: false };
  const original = scratchFolder();
  beforeAll(() => generate({ ...ifc4, out: original }));

  /** A project that has IFC4 in `ifc/`, and a program that uses it with the module in `out`. */
  function project(out: string): string {
    const folder = checkoutFolder({
      "main.ts": `import { read } from "./ifc/ifc4/index.js";
        import { FireDoors } from "./${out}/facets/index.js";
        for (const door of FireDoors.passing(read(${JSON.stringify(HOUSE)}))) console.log(door.Name, door.OverallWidth);`,
    });
    cpSync(original, join(folder, "ifc"), { recursive: true });
    return folder;
  }

  const hasChecker = (out: string): boolean => existsSync(join(out, "runtime", "ifc", "ids"));

  test("beside them it needs no package, and the checker is copied for as long as it is there", async () => {
    const folder = project("ifc");
    const out = join(folder, "ifc");
    expect(hasChecker(out)).toBe(false);
    await generateFacets(out, { schema: undefined });
    expect(specifiersIn(out)).toEqual(["../runtime/index.js", "../ifc4/index.js"]);
    expect(runProgram(join(folder, "main.ts"), folder)).toBe("Stair door 0.9\n");
    expect(await generate({ ...ifc4, out, check: true })).toMatchObject(UP_TO_DATE);
    expect(await generate({ ...ifc4, schemas: [FACETS, "ifc4"], out, check: true })).toMatchObject(UP_TO_DATE);
    rmSync(join(out, "facets"), { recursive: true });
    await generate({ ...ifc4, out });
    expect(readTree(out)).toEqual(readTree(original));
  });

  test("from another folder it works on their models, and leaves them as they are", async () => {
    const folder = project("specs");
    const inputs = [
      { input: FACETS, schema: "ifc4", bindings: "../../ifc/ifc4/index.js", out: "specs" },
      { input: "ifc4", out: "ifc" },
    ];
    writeTree(folder, { "c.json": JSON.stringify({ inputs, format: false }) });
    const [, bindings] = await generateFromConfig({ config: join(folder, "c.json"), schemaDir });
    expect(bindings).toMatchObject(UP_TO_DATE);
    expect(runProgram(join(folder, "main.ts"), folder)).toBe("Stair door 0.9\n");
    expect(programErrors(["main.ts", "specs/facets/index.ts"].map((file) => join(folder, file)))).toEqual([]);
  });

  test("a module refuses the models of bindings that have since been cut down", async () => {
    const folder = project("ifc");
    const out = join(folder, "ifc");
    await generateFacets(out);
    await generate({ ...ifc4, only: ["IfcPerson"], out });
    writeTree(folder, {
      "main.ts": `import { createModel } from "./ifc/ifc4/index.js";
        import { check } from "./ifc/facets/index.js";
        try { check(createModel()); } catch (error) { console.log(String(error)); }`,
    });
    expect(runProgram(join(folder, "main.ts"), folder)).toContain("were generated with --only");
  });

  test("a part of a release is refused", async () => {
    const options = { ...ifc4, schemas: ["ifc4", FACETS], only: ["IfcPerson"], out: scratchFolder() };
    await expect(generate(options)).rejects.toThrow("generated with --only");
  });
});
