import { once } from "node:events";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "@jest/globals";
import { runCli, startCli } from "../support/cli.js";
import { readTree, scratchFolder } from "../support/scratch.js";
import { smallSchema } from "../support/small-schemas.js";

const GENERATE = ["generate", "a.exp", "--out", "out", "--no-format"];
const CHANGED = smallSchema("shed").replace("END_SCHEMA", "ENTITY Added; END_ENTITY; END_SCHEMA");

async function generatedProject() {
  const cwd = scratchFolder({ "a.exp": smallSchema("shed") });
  await runCli(cwd, GENERATE);
  writeFileSync(join(cwd, "a.exp"), CHANGED);
  return { cwd, before: readTree(join(cwd, "out")) };
}

/** A module to load first, after which a function of `node:fs` misbehaves at its third call. */
function failing(name: string, action: string): NodeJS.ProcessEnv {
  const code = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const real = fs.${name}; let calls = 0;
    fs.${name} = (...args) => { if (++calls === 3) { ${action} } return real(...args); };
    syncBuiltinESMExports();`;
  return { NODE_OPTIONS: `--import ${join(scratchFolder({ "fail.mjs": code }), "fail.mjs")}` };
}

(process.platform === "win32" ? describe.skip : describe)("generate leaves earlier output whole", () => {
  test.each([
    ["writeFileSync", "ENOSPC", "no space left on device"],
    ["renameSync", "EROFS", "read-only file system"],
  ])("when %s fails with %s", async (name, code, reason) => {
    const { cwd, before } = await generatedProject();
    const thrown = `throw Object.assign(new Error(), { errno: -process.getBuiltinModule("os").constants.errno.${code} });`;
    const { status, stderr } = await runCli(cwd, GENERATE, failing(name, thrown));
    expect([status, stderr]).toEqual([2, `ifc-bindgen: Cannot write to out: ${reason}. Nothing was changed.\n`]);
    expect(readTree(join(cwd, "out"))).toEqual(before);
  });

  test("at Ctrl-C before it writes", async () => {
    const { cwd, before } = await generatedProject();
    execFileSync("mkfifo", [join(cwd, "slow.exp")]);
    const child = startCli(cwd, ["generate", "slow.exp", "--out", "out"]);
    // Opening a pipe waits for its reader, so the command has begun by then.
    const pipe = await open(join(cwd, "slow.exp"), "w");
    await pipe.write(CHANGED);
    child.kill("SIGINT");
    await pipe.close();
    const [stderr] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect([child.signalCode, stderr]).toEqual(["SIGINT", "ifc-bindgen: Interrupted. Nothing was written.\n"]);
    expect(readTree(join(cwd, "out"))).toEqual(before);
  });

  test("or finishes, at Ctrl-C while files move into place", async () => {
    const { cwd } = await generatedProject();
    await runCli(cwd, GENERATE, failing("renameSync", 'process.kill(process.pid, "SIGINT");'));
    expect((await runCli(cwd, [...GENERATE, "--check"])).status).toBe(0);
  });
});

test("a reader that closes the pipe gets no stack trace, and the status still tells", async () => {
  const records = Array.from({ length: 5000 }, (_, id) => `#${id + 1}=IFCDIRECTION($);`).join("\n");
  const cwd = scratchFolder({ "a.ifc": `ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;${records}` });
  const child = startCli(cwd, ["validate", "--all", "a.ifc"]);
  child.stdout.destroy();
  const [stderr] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([child.exitCode, stderr]).toEqual([1, ""]);
});
