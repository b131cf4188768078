import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { generate } from "../../../project/generate.js";
import { impact } from "../../../upgrade/impact/index.js";
import { readTree, scratchFolder, writeTree } from "../../support/scratch.js";
import { failingLines, linesOf, markedLines, projectFiles } from "./support.js";

const OLD = `SCHEMA plant;
TYPE Medium = ENUMERATION OF (WATER, STEAM); END_TYPE;
ENTITY Tank; Size : REAL; Holds : Medium; WHERE WR1 : Holds <> STEAM; END_ENTITY;
ENTITY Pump; Feeds : Tank; Power : INTEGER; END_ENTITY;
ENTITY Gauge; Reading : REAL; END_ENTITY;
ENTITY Valve; END_ENTITY;
END_SCHEMA;`;

const NEW = `SCHEMA plant;
TYPE Medium = ENUMERATION OF (WATER); END_TYPE;
ENTITY Tank; Volume : REAL; Holds : Medium; END_ENTITY;
ENTITY Pump; Feeds : Tank; POWER : OPTIONAL INTEGER; Maker : STRING; END_ENTITY;
ENTITY Meter; Reading : REAL; END_ENTITY;
END_SCHEMA;`;

const SOURCE = {
  "src/main.ts": `import { createModel, Medium } from "./gen/plant/index.js";
import type { Gauge } from "./gen/plant/index.js"; //! fixed
import * as rules from "./gen/plant/rules.js";
const model = createModel();
const tank = model.create("Tank", { Size: 1, Holds: Medium.WATER }); //! fixed
tank.Holds = Medium.STEAM; //! open
const pump = model.create("Pump", { Feeds: tank, Power: 1 }); //! open
export const gauges: Gauge[] = model.all("Gauge"); //! fixed
export const values = [gauges[0]?.Reading, pump.Feeds.Holds, { Size: 1 }.Size];
model.all("Valve"); //! open
rules.Tank_WR1(tank); //! open
`,
};

async function project(source: Record<string, string | Uint8Array>, next = NEW, options: object = {}) {
  const folder = scratchFolder({ ...projectFiles(options), ...source, "old.exp": OLD, "new.exp": next });
  const emit = (schema: string, out: string) =>
    generate({ schemas: [join(folder, schema)], out: join(folder, out), format: false });
  await emit("old.exp", "src/gen");
  const notices: string[] = [];
  const run = (fix: boolean, config = ".") =>
    impact(join(folder, "old.exp"), join(folder, "new.exp"), {
      project: join(folder, config),
      fix,
      onNotice: (text) => notices.push(text),
    });
  return { folder, emit, run, notices };
}

test.each([
  ["are generated in place afterwards", NEW, undefined, "./gen/plant/"],
  ["are in another folder, under the same name", NEW, "src/next", "./next/plant/"],
  ["have another name, and come afterwards", NEW.replace("plant", "works"), undefined, "./gen/works/"],
])("new bindings that %s", async (_, next, out, specifier) => {
  const { folder, emit, run, notices } = await project(SOURCE, next);
  if (out !== undefined) await emit("new.exp", out);

  const { findings } = await run(true);
  expect(linesOf(folder, findings)).toEqual(markedLines(SOURCE, "fixed", "open"));
  expect(
    linesOf(
      folder,
      findings.filter(({ fixed }) => !fixed),
    ),
  ).toEqual(markedLines(SOURCE, "open"));
  expect(notices).toEqual(
    out === undefined ? [expect.stringMatching(/ifc-bindgen generate .*new.exp --out .*src\/gen$/)] : [],
  );
  const text = readFileSync(join(folder, "src/main.ts"), "utf8");
  expect(text).toContain(`import type { Meter } from "${specifier}index.js";`);
  expect(text).toContain("{ Feeds: tank, POWER: 1 }");

  if (out === undefined) await emit("new.exp", "src/gen");
  expect(failingLines(folder)).toEqual(markedLines(SOURCE, "open"));
  const again = await run(true);
  expect(again).toMatchObject({ findings: findings.filter(({ fixed }) => !fixed), imports: [] });
  expect(readFileSync(join(folder, "src/main.ts"), "utf8")).toBe(text);
});

test("two versions that differ only in a rule are told apart", async () => {
  const source = {
    "src/main.ts": `import { Tank_WR1 } from "./gen/plant/rules.js";\nexport const rules = [Tank_WR1];\n`,
  };
  const { emit, run, notices } = await project(source, OLD.replace("<> STEAM", "<> WATER"));
  expect((await run(false)).findings).toMatchObject([
    { line: 2, severity: "warning", message: "Tank.WR1 has another definition." },
  ]);
  await emit("new.exp", "src/gen");
  await run(false);
  expect(notices.at(-1)).toMatch(/imports the bindings of plant already/);
});

test("the fix keeps a file's encoding and line ends, and touches no other file", async () => {
  const text = (name: string): string => `// Tür\r\nexport type { ${name} } from "./gen/plant/index.js";\r\n`;
  const encoded = (name: string) => ({
    "src/marked.ts": Buffer.from(`\uFEFF${text(name)}`),
    "src/wide.ts": Buffer.from(`\uFEFF${text(name)}`, "utf16le"),
    "src/narrow.tsx": Buffer.from(text(name), "latin1"),
  });
  const { folder, run } = await project(encoded("Gauge"));
  const generated = readTree(join(folder, "src/gen"));
  await run(true);
  for (const [path, bytes] of Object.entries(encoded("Meter"))) expect(readFileSync(join(folder, path))).toEqual(bytes);
  expect(readTree(join(folder, "src/gen"))).toEqual(generated);
});

test("follows project references and path aliases, and passes over errors that were there", async () => {
  const source = {
    "src/main.ts": `import { read } from "@plant";\nconst wrong: number = "";\nread("").all("Valve");\n`,
  };
  const options = { module: "esnext", moduleResolution: "bundler", paths: { "@plant": ["./src/gen/plant/index.ts"] } };
  const { folder, run, notices } = await project(source, NEW.replace("plant", "works"), options);
  writeTree(folder, { "all.json": `{ "files": [], /* a solution */ "references": [{ "path": "." }] }` });
  expect(await run(true, "all.json")).toMatchObject({
    findings: [{ line: 3, message: "Valve was removed." }],
    imports: [],
  });
  expect(notices).toContainEqual(
    expect.stringMatching(/^@plant is an alias, and stays as it is. Point it at .*gen\/works.$/),
  );
});

test.each([
  [{}, /Cannot read .*tsconfig.json: no such file/],
  [{ "tsconfig.json": `{ "include": [\n"src" "x"] }` }, /tsconfig.json:2:7: ',' expected/],
  [{ "tsconfig.json": `{ "extends": "./base.json" }` }, /base.json/],
  [{ "tsconfig.json": "{}" }, /includes no source files/],
])("refuses a project that it cannot use: %j", async (files, message) => {
  await expect(impact("ifc4", "ifc4x3", { project: scratchFolder(files) })).rejects.toThrow(message);
});
