import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { check } from "prettier";
import { BindgenError, generate, type GenerateOptions } from "../../index.js";
import { readTree, scratchFolder } from "../support/scratch.js";
import { BROKEN_SCHEMA, smallSchema } from "../support/small-schemas.js";
import { describeWithSchemas, schemaDir } from "../support/shared-data.js";

/** Options that generate from the texts into a folder that does not exist yet. */
function project(...texts: (string | Uint8Array)[]): GenerateOptions {
  const folder = scratchFolder(Object.fromEntries(texts.map((text, index) => [`${index}.exp`, text])));
  return { schemas: texts.map((_, index) => join(folder, `${index}.exp`)), out: join(folder, "out") };
}

async function outputOf(options: GenerateOptions): Promise<Record<string, string>> {
  expect((await generate(options)).diagnostics).toEqual([]);
  return readTree(options.out);
}

test("each SCHEMA gets a folder, and may use one from another file", async () => {
  const user = "SCHEMA User; USE FROM Shed (Tool); ENTITY Rack; Holds : Tool; END_ENTITY; END_SCHEMA;";
  const result = await generate(project(user, smallSchema("Shed") + smallSchema("Runtime")));
  expect(result.bindings.toSorted()).toEqual(["runtime$", "shed", "user"]);
  expect(result.written).toEqual(expect.arrayContaining(["user/rules.ts", "runtime$/index.ts", "runtime/index.ts"]));
});

test("the bytes depend on neither place, line ends, encoding nor the user's Prettier settings", async () => {
  const text = smallSchema("shed");
  const out = scratchFolder({ ".prettierrc": '{ "useTabs": true }' });
  const other = await outputOf({ ...project(Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le")), out });
  delete other[".prettierrc"];
  expect(other).toEqual(await outputOf(project(text)));
});

test.each([
  ["js", /\.js$/],
  ["ts", /\.ts$/],
  ["none", /\/[^.]+$/],
] as const)("with the extension %s, all imports end alike and Prettier agrees", async (importExtension, ending) => {
  const files = Object.entries(await outputOf({ ...project(smallSchema("shed")), importExtension }));
  const specifiers = files.flatMap(([, text]) => text.match(/(?<=\b(?:from|import) ")\.[^"]*/g) ?? []);
  expect(specifiers.length).toBeGreaterThan(0);
  expect(specifiers.filter((specifier) => !ending.test(specifier))).toEqual([]);
  for (const [filepath, text] of files) {
    expect([filepath, await check(text, { filepath, printWidth: 120 })]).toEqual([filepath, true]);
  }
});

test("a runtime specifier is written as given, and nothing is copied", async () => {
  const files = await outputOf({ ...project(smallSchema("shed")), runtime: "../rt.js", importExtension: "none" });
  expect(Object.values(files).join()).toContain('from "../rt.js"');
  expect(Object.keys(files).filter((path) => path.startsWith("runtime/"))).toEqual([]);
});

test("an error in one schema is returned, and nothing is written", async () => {
  const options = project(smallSchema("shed"), BROKEN_SCHEMA);
  const { diagnostics, written } = await generate(options);
  expect(diagnostics).toMatchObject([{ severity: "error", file: options.schemas[1], line: 3 }]);
  expect([written, existsSync(options.out)]).toEqual([[], false]);
});

test("two files whose schemas need one folder are refused", async () => {
  const options = project(smallSchema("shed"), smallSchema("SHED"));
  await expect(generate(options)).rejects.toThrow(/0\.exp:1 and .*1\.exp:1 both need the folder shed/);
});

test("a file named twice counts once", async () => {
  const options = project(smallSchema("shed"));
  const { bindings } = await generate({ ...options, schemas: [...options.schemas, ...options.schemas] });
  expect(bindings).toEqual(["shed"]);
});

test.each([{ out: "" }, { schemas: [] }, { runtime: "" }, { importExtension: "mjs" }])("%j is refused", async (bad) => {
  await expect(generate({ ...project(smallSchema("shed")), ...bad } as GenerateOptions)).rejects.toThrow(BindgenError);
});

describeWithSchemas("generating a release", () => {
  test("another schema that needs its folder is refused", async () => {
    const options = project(smallSchema("IFC4"));
    await expect(generate({ ...options, schemas: ["ifc4", ...options.schemas], schemaDir })).rejects.toThrow(
      /0\.exp:1 both need the folder ifc4/,
    );
  });
});
