import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { generateFromConfig } from "../../project/build.js";
import { readTree, scratchFolder, writeTree } from "../support/scratch.js";
import { BROKEN_SCHEMA, smallSchema } from "../support/small-schemas.js";

function project(inputs: unknown[]) {
  const folder = scratchFolder({ "shed.exp": smallSchema("shed"), "barn.exp": smallSchema("barn") });
  const configure = (defaults: object): void => {
    writeTree(folder, { "c.json": JSON.stringify({ out: "out", format: false, ...defaults, inputs }) });
  };
  configure({});
  const run = (check = false) => generateFromConfig({ config: join(folder, "c.json"), check });
  return { folder, configure, run };
}

test("inputs that share a folder are written as one, and can change their imports together", async () => {
  const { folder, configure, run } = project([{ input: "shed.exp" }, { input: "barn.exp", out: "./out/" }]);
  expect(await run()).toMatchObject([{ out: join(folder, "out"), bindings: ["shed", "barn"], kept: [] }]);
  expect(await run(true)).toMatchObject([{ changed: [], missing: [], surplus: [] }]);
  configure({ importExtension: "ts" });
  await run();
  expect(readTree(join(folder, "out"))["barn/binding.ts"]).toContain('"../runtime/index.ts"');
});

test("check looks at every folder and writes nothing, and an error holds back only its own folder", async () => {
  const { folder, run } = project(["shed.exp", { input: "barn.exp", out: "other" }]);
  const missing = (await run(true)).map((result) => result.missing.filter((path) => path.endsWith("/types.ts")));
  expect(missing).toEqual([expect.arrayContaining(["shed/types.ts"]), expect.arrayContaining(["barn/types.ts"])]);
  writeTree(folder, { "shed.exp": BROKEN_SCHEMA });
  expect(await run()).toMatchObject([{ diagnostics: [{ line: 3 }] }, { bindings: ["barn"] }]);
  expect(["out", "other"].map((out) => existsSync(join(folder, out)))).toEqual([false, true]);
});

test("a faulty schema is reported, and not the release that an IDS beside it then lacks", async () => {
  const { folder, run } = project(["shed.exp", "a.ids"]);
  writeTree(folder, { "shed.exp": BROKEN_SCHEMA });
  expect(await run()).toMatchObject([{ diagnostics: [{ message: expect.stringContaining("Mass") }] }]);
});

test.each([
  [[{ input: "shed.exp" }, { input: "shed.exp" }], "Two inputs need the folder shed"],
  [["shed.exp", { input: "barn.exp", importExtension: "ts" }], "their imports must end alike"],
  [["shed.exp", { input: "gone.exp", out: "other" }], "gone.exp: no such file"],
])("%j is refused, and nothing is written", async (inputs, message) => {
  const { folder, run } = project(inputs);
  await expect(run()).rejects.toThrow(message);
  expect(existsSync(join(folder, "out"))).toBe(false);
});
