import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { runKey } from "../../../generator/output/run-key.js";
import { generate } from "../../../index.js";
import { readTree, scratchFolder, writeTree } from "../../support/scratch.js";
import { smallSchema } from "../../support/small-schemas.js";

async function generated() {
  const folder = scratchFolder({ "a.exp": smallSchema("shed"), "docs/Tool.md": "A tool." });
  const [out, cacheDir, docs] = ["out", "cache", "docs"].map((name) => join(folder, name));
  const options = { schemas: [join(folder, "a.exp")], out, cacheDir, docs, runtime: "runtime", format: false };
  await generate(options);
  const run = join(cacheDir, "runs", readdirSync(join(cacheDir, "runs"))[0]);
  return { folder, options, run };
}

test("a second run answers from the cache", async () => {
  const { options, run } = await generated();
  writeFileSync(run, readFileSync(run, "utf8").replace('"bindings":["shed"]', '"bindings":["cached"]'));
  expect(await generate(options)).toMatchObject({ bindings: ["cached"], written: [] });
});

test.each([
  ["the schema", (folder) => writeTree(folder, { "a.exp": smallSchema("shed").replaceAll("Tool", "Rake") })],
  ["the specification's text", (folder) => writeTree(folder, { "docs/Tool.md": "Another tool." })],
  ["an option", () => ({ importExtension: "ts" })],
  ["a generated file", (folder) => writeTree(folder, { "out/shed/types.ts": "" })],
  ["the set of files", (folder) => rmSync(join(folder, "out/shed/rules.ts"))],
])("a change of %s is seen, by --check too", async (_, change) => {
  const { folder, options: first } = await generated();
  const options = { ...first, ...change(folder) };
  const { changed, missing } = await generate({ ...options, check: true });
  expect([...changed, ...missing]).not.toEqual([]);
  await generate(options);
  const fresh = { ...options, out: join(folder, "fresh"), cacheDir: join(folder, "other") };
  await generate(fresh);
  expect(readTree(options.out)).toEqual(readTree(fresh.out));
});

test("a damaged entry or an unusable cache does no harm, and --check leaves none", async () => {
  const { folder, options, run } = await generated();
  writeFileSync(run, "{");
  expect(await generate(options)).toMatchObject({ bindings: ["shed"], written: [] });
  expect(await generate({ ...options, cacheDir: join(folder, "a.exp") })).toMatchObject({ bindings: ["shed"] });
  await generate({ ...options, check: true, cacheDir: join(folder, "none") });
  expect(existsSync(join(folder, "none"))).toBe(false);
});

test("an option is hashed unless it is excluded by name", () => {
  const keyWith = (options) => runKey([], { schemas: [], out: "a", ...options });
  const keys = [{}, { later: 1 }, { later: 2 }, { later: new Set([1]) }, { later: new Set([2]) }].map(keyWith);
  expect(new Set(keys.filter(Boolean)).size).toBe(keys.length);
  expect(keyWith({ out: "b", check: true, onNotice: () => undefined, later: undefined })).toBe(keys[0]);
  expect(keyWith({ format: true, later: 1 })).toBe(keyWith({ later: 1, format: true }));
  expect(keyWith({ later: () => 1 })).toBeUndefined();
});
