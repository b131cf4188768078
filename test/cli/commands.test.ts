import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { runCli } from "../support/cli.js";
import { readTree, scratchFolder, writeTree } from "../support/scratch.js";
import { describeWithSchemas, schemaDir } from "../support/shared-data.js";
import { BROKEN_SCHEMA, smallSchema } from "../support/small-schemas.js";

const project = (): string => scratchFolder({ "shed.exp": smallSchema("shed"), "broken.exp": BROKEN_SCHEMA });

describe("lint", () => {
  test("passes a sound schema", async () => {
    expect(await runCli(project(), ["lint", "shed.exp"])).toEqual({
      status: 0,
      stdout: "No problems found.\n",
      stderr: "",
    });
  });

  test("prints an error with its place and source line, and exits with 1", async () => {
    const stdout = expect.stringMatching(
      /^broken\.exp:3:12: error: .*\n +Weight : Mass;\n +\^\n1 error, 0 warnings\.\n$/,
    );
    expect(await runCli(project(), ["lint", "shed.exp", "broken.exp"])).toEqual({ status: 1, stdout, stderr: "" });
  });
});

describe("generate", () => {
  const GENERATE = ["generate", "shed.exp", "--out", "out"];

  test("writes, finds its output stale after edits, and repairs it", async () => {
    const cwd = project();
    expect((await runCli(cwd, GENERATE)).stdout).toMatch(/^Generated shed in out: \d+ files written\.\n$/);
    const fresh = readTree(cwd);
    expect(await runCli(cwd, [...GENERATE, "--check"])).toMatchObject({ status: 0, stdout: "out is up to date.\n" });

    writeTree(cwd, { "out/shed/index.ts": "edited" });
    rmSync(join(cwd, "out/shed/rules.ts"));
    const { status, stdout } = await runCli(cwd, [...GENERATE, "--check", "--runtime", "elsewhere"]);
    expect(status).toBe(1);
    expect(stdout).toContain(`changed: ${join("out/shed/index.ts")}\n`);
    expect(stdout).toContain(`missing: ${join("out/shed/rules.ts")}\n`);
    expect(stdout).toContain(`surplus: ${join("out/runtime/index.ts")}\n`);

    expect(await runCli(cwd, GENERATE)).toMatchObject({
      status: 0,
      stdout: "Generated shed in out: 2 files written.\n",
    });
    expect(readTree(cwd)).toEqual(fresh);
  });

  test("exits with 1 and keeps the old output when the schema breaks", async () => {
    const cwd = project();
    await runCli(cwd, GENERATE);
    const before = readTree(join(cwd, "out"));
    writeTree(cwd, { "shed.exp": BROKEN_SCHEMA });
    expect(await runCli(cwd, GENERATE)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^shed\.exp:3:12/),
    });
    expect(readTree(join(cwd, "out"))).toEqual(before);
  });

  test("exits with 2 rather than overwrite a user's file", async () => {
    const cwd = project();
    writeTree(cwd, { "out/runtime/index.ts": "mine" });
    expect(await runCli(cwd, GENERATE)).toMatchObject({ status: 2, stderr: expect.stringContaining("in the way") });
    expect(readTree(join(cwd, "out"))).toEqual({ "runtime/index.ts": "mine" });
  });
});

describeWithSchemas("commands on the official schemas", () => {
  test("fetch fills the cache, from which lint then reads", async () => {
    const [cwd, env] = [project(), { IFC_BINDGEN_CACHE: scratchFolder() }];
    const fetched = await runCli(cwd, ["fetch", "--schema-dir", schemaDir], env);
    expect(fetched).toMatchObject({ status: 0, stdout: expect.stringMatching(/^(ifc\w+: copied to .*\n){6}$/) });
    expect(readdirSync(env.IFC_BINDGEN_CACHE)).toHaveLength(6);
    expect(await runCli(cwd, ["lint", "IFC4"], env)).toMatchObject({ status: 0, stderr: "" });
  });

  test("only --as-published shows an erratum", async () => {
    const env = { IFC_SCHEMA_DIR: schemaDir };
    expect((await runCli(project(), ["lint", "ifc4"], env)).stdout).not.toContain("IFCTRANFORMERTYPE");
    expect((await runCli(project(), ["lint", "ifc4", "--as-published"], env)).stdout).toContain("IFCTRANFORMERTYPE");
  });
});
