import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { BindgenError } from "../../express/errors.js";
import { readConfig } from "../../project/config/read.js";
import { scratchFolder } from "../support/scratch.js";

/** The calls that a configuration stands for, with its folder as `.`. */
async function runsOf(config: unknown): Promise<unknown> {
  const folder = scratchFolder({ "c.json": typeof config === "string" ? config : JSON.stringify(config) });
  return JSON.parse(JSON.stringify(await readConfig(join(folder, "c.json"))).replaceAll(folder, "."));
}

test.each([
  [{ inputs: [{ input: "a.exp", out: "o" }] }],
  [{ inputs: [{ input: ["a.exp"], out: "o" }] }],
  [{ inputs: [{ schemas: ["a.exp"], out: "o" }] }],
  [{ $schema: "x.json", inputs: ["a.exp"], out: "o" }],
  [{ inputs: [{ input: "a.exp" }], out: "o" }],
  [[{ input: "./a.exp", out: "o" }]],
  [{ input: "a.exp", out: "o" }],
  [{ inputs: [{ schema: "a.exp", out: "o" }] }],
  ['\uFEFF{ "input": "a.exp", "out": "o" }'],
])("%j is one call", async (config) => {
  expect(await runsOf(config)).toMatchObject([{ schemas: ["./a.exp"], out: "./o" }]);
});

test("the strings of a list are one call, and an entry overrides the flags around it", async () => {
  const inputs = ["IFC4", { input: "b.exp", "import-extension": "ts" }, "a.exp"];
  expect(await runsOf({ out: "o", importExtension: "none", format: false, inputs })).toEqual([
    { schemas: ["IFC4", "./a.exp"], out: "./o", importExtension: "none", format: false },
    { schemas: ["./b.exp"], out: "./o", importExtension: "ts", format: false },
  ]);
});

test("paths start from the file, and names and specifiers stay as they are", async () => {
  const kept = { runtime: "../r.js", bindings: "./b.js", schema: "ifc4", xsd: true, xmlNamespace: "urn:x" };
  const paths = { out: "/o", psets: ["standard", "a,b.ifc"], docs: "d", "schema-dir": "s" };
  expect(await runsOf({ input: "./ifc4", only: "A, B", labels: ["de"], ...kept, ...paths })).toEqual([
    {
      ...kept,
      schemas: ["./ifc4"],
      out: "/o",
      psets: ["standard", "./a,b.ifc"],
      docs: ["./d"],
      schemaDir: "./s",
      only: ["A", "B"],
      labels: ["de"],
    },
  ]);
});

test.each([
  ['{\n  "inputs": [{ "input": "a", "outt": "o" }] }', '2:30: error: unknown key "outt"; did you mean out?'],
  ['{ "imputs": [] }', '1:3: error: unknown key "imputs"; did you mean inputs?'],
  ['{ "outDir": "o" }', 'unknown key "outDir"; did you mean out?'],
  ['{ "input": "a", "flags": {} }', 'write each flag as a key beside "input"'],
  ['[{ "input": "a", "out": "o", "input": "b" }]', '1:30: error: the key "input" is given twice'],
  ['{ "check": true }', "give that flag on the command line"],
  ['{ "__proto__": { "out": "o" }, "input": "a" }', '1:3: error: unknown key "__proto__"'],
  ['{ "input": "a", "out": 3 }', '1:17: error: "out" must be a string'],
  ['{ "format": "no" }', '"format" must be true or false'],
  ['{ "inputs": [] }', '"inputs" must not be empty'],
  ['{ "inputs": ["a", null] }', '1:19: error: item 2 of "inputs" must be a string or an object'],
  ['{ "importExtension": "mjs" }', 'must be "js", "ts" or "none"'],
  ["null", "1:1: error: the configuration must be an object"],
  ["{}", 'add "inputs"'],
  ['{ "inputs": [{ "input": "a" }] }', '1:16: error: there is no output folder for a; add "out"'],
  ['{ "input": "a"\n "out": "o" }', "2:2: error: not valid JSON: comma expected"],
  ["", "1:1: error: not valid JSON"],
  [`${'{"inputs":['.repeat(1200)}"a"${"]}".repeat(1200)}`, "1:551: error: this is nested too deeply"],
  ["[".repeat(100_000), "nested too deeply"],
])("%#: one error says where and why", async (text, message) => {
  const error: unknown = await runsOf(text).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(BindgenError);
  expect(String(error)).toContain(message);
  expect(String(error).match(/: error: /g)).toHaveLength(1);
});
