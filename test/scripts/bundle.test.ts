// The package as users get it: built, packed and installed once for all of these.
import { readFileSync, realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { beforeAll, expect, test } from "@jest/globals";
import { build } from "esbuild";
import { CHECKOUT, filesIn, install, outputOf, Project } from "../compat/support/project.js";
import { house, RELEASES } from "../releases/houses.js";
import { scratchFolder, writeTree } from "../support/scratch.js";
import { describeWithData, sharedPath } from "../support/shared-data.js";
import { smallSchema } from "../support/small-schemas.js";
import { definitionsOf } from "./definitions.js";

const scratch = realpathSync(scratchFolder());
const installed = join(scratch, "node_modules", "ifc-bindgen");
const TSCONFIG = JSON.stringify({ compilerOptions: { module: "nodenext", strict: true, types: [] } });

beforeAll(() => install(CHECKOUT, scratch), 900_000);

function project(name: string, files: Record<string, string>): Project {
  writeTree(join(scratch, name), files);
  return new Project(join(scratch, name));
}

function bundle(contents: string, splitting = false) {
  const stdin = { contents, resolveDir: scratch };
  return build({ stdin, bundle: true, splitting, format: "esm", outdir: "out", write: false, metafile: true });
}

test("go-to-definition lands on the name in the source", async () => {
  const lines = [
    ['import { validateFile } from "ifc-bindgen";', "validateFile", "ids/check-file.ts"],
    ['import { describe } from "ifc-bindgen/upgrade";', "describe", "describe/describe.ts"],
    ['import { isA } from "ifc-bindgen/any";', "isA", "releases/any.ts"],
    ['import { read } from "ifc-bindgen/ifc4";', "read", "generated/ifc4/model.ts"],
    ['import { IfcZone_WR1 } from "ifc-bindgen/ifc4/rules";', "IfcZone_WR1", "generated/ifc4/rules.ts"],
    ['read("").all("IfcDoor")[0].OverallWidth;', "OverallWidth", "generated/ifc4/types.ts"],
    ['read("").problems;', "problems", "templates/model/model.ts"],
  ];
  const user = project("editor", { "tsconfig.json": TSCONFIG, "main.ts": lines.map(([code]) => code).join("\n") });
  const places = lines.map(([code, name], index) => ({ line: index + 1, offset: code.indexOf(name) + 1 }));
  const landings = (await definitionsOf(user.path("main.ts"), places)).map(({ file, start }) => {
    const line = readFileSync(file, "utf8").split("\n")[start.line - 1];
    const text = line.slice(start.offset - 1);
    return [/^\w*/.exec(text)?.[0], relative(installed, file).replaceAll(sep, "/")];
  });
  expect(landings).toEqual(lines.map(([, name, source]) => [name, source]));
});

test("each source file is in one bundle only, and is shipped", () => {
  const maps = filesIn(installed).filter((path) => path.endsWith(".js.map"));
  const sources = maps.flatMap((path) =>
    JSON.parse(readFileSync(join(installed, path), "utf8")).sources.map((source) => join(path, "..", source)),
  );
  expect(sources).toContain(join("templates", "model", "instance.ts"));
  expect(sources).toEqual([...new Set(sources)]);
  expect(filesIn(installed).map((path) => join(path))).toEqual(expect.arrayContaining(sources));
});

test("a stack trace names the line in the source", () => {
  const user = project("trace", { "main.js": 'import { read } from "ifc-bindgen/ifc4";\nread("Dear reader");' });
  const { stderr } = user.node(["--enable-source-maps", "main.js"]);
  const [, line] = /generated[\\/]ifc4[\\/]model\.ts:(\d+)/.exec(stderr) ?? [];
  const source = readFileSync(join(installed, "generated/ifc4/model.ts"), "utf8").split("\n");
  expect(source[Number(line) - 1]).toContain("readModel(");
});

test("a bundler drops what a program that only reads does not use", async () => {
  const [{ text }] = (await bundle('export { read } from "ifc-bindgen/ifc4";')).outputFiles;
  expect(text).toContain("function readModel(");
  expect(text.match(/function (writeModel|validateWith|like|sliceBits)\(|IFC2X3"|IFC4X3_ADD2"/g)).toBeNull();
});

test("a bundler makes a chunk of each release, which `any` does not load up front", async () => {
  const { outputFiles, metafile } = await bundle('export { read } from "ifc-bindgen/any";', true);
  const schemas = outputFiles
    .map(({ text }) => text.match(/(?<=name: ")IFC\d\w*/g) ?? [])
    .filter(({ length }) => length > 0);
  expect(schemas.sort()).toEqual([["IFC2X3"], ["IFC4"], ["IFC4X3_ADD2"]]);
  const upFront = new Set(["out/stdin.js"]);
  for (const output of upFront)
    for (const { path, kind } of metafile.outputs[output].imports) if (kind === "import-statement") upFront.add(path);
  const texts = [...upFront].map((output) => outputFiles.find(({ path }) => path.endsWith(join(output)))?.text);
  expect(texts.filter((text) => text === undefined || /name: "IFC\d/.test(text))).toEqual([]);
});

test("the command loads a library only when it needs it, and skips a repeated run of generate", () => {
  const user = project("lazy", {
    "shed.exp": smallSchema("shed"),
    "house.ifc": house(RELEASES[0]),
    "register.js": 'import { register } from "node:module";\nregister("./hooks.js", import.meta.url);',
    "hooks.js": `export function resolve(specifier, context, next) {
      if (/^(chevrotain|ts-morph|prettier|undici)/.test(specifier)) throw new Error("loaded " + specifier);
      return next(specifier, context);
    }`,
  });
  const withoutLibraries = (line: string) => user.cli(line, { NODE_OPTIONS: "--import ./register.js" });
  expect(outputOf(withoutLibraries("--help"))).toContain("generate");
  expect(outputOf(withoutLibraries("validate house.ifc"), 1)).toContain("IfcCartesianPoint");
  expect(withoutLibraries("generate shed.exp --out out").stderr).toContain("loaded ");
  outputOf(user.cli("generate shed.exp --out out"));
  expect(outputOf(withoutLibraries("generate shed.exp --out out"))).toContain("up to date");
});

describeWithData("impact", () => {
  test("tells a shipped release from an edited copy of the same name", () => {
    const official = readFileSync(sharedPath("schemas", "IFC4_ADD2_TC1.exp"), "utf8");
    const user = project("impact", {
      "tsconfig.json": TSCONFIG,
      "main.ts": 'import { read } from "ifc-bindgen/ifc4";\nread("").all("IfcDoor")[0].OverallWidth;',
      "edited.exp": official.replaceAll("OverallWidth", "OuterWidth"),
    });
    expect(outputOf(user.cli("impact ifc4 edited.exp --project ."), 1)).toMatch(/main.ts:2:.*renamed to OuterWidth/);
    expect(user.cli("impact edited.exp ifc4 --project .").stderr).toContain("imports the bindings of IFC4 already");
  });
});
