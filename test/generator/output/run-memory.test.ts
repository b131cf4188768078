import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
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

test("a second run answers from the first one's record", async () => {
  const { options, run } = await generated();
  writeFileSync(run, readFileSync(run, "utf8").replace('"bindings":["shed"]', '"bindings":["recalled"]'));
  expect(await generate(options)).toMatchObject({ bindings: ["recalled"], written: [] });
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

test("a damaged record or an unusable cache does no harm, and --check leaves none", async () => {
  const { folder, options, run } = await generated();
  writeFileSync(run, "{");
  expect(await generate(options)).toMatchObject({ bindings: ["shed"], written: [] });
  expect(await generate({ ...options, cacheDir: join(folder, "a.exp") })).toMatchObject({ bindings: ["shed"] });
  await generate({ ...options, check: true, cacheDir: join(folder, "none") });
  expect(existsSync(join(folder, "none"))).toBe(false);
});
