import { on, once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { optionsOf } from "../../project/config/flags.js";
import { root } from "../support/bindings.js";
import { runCli, startCli } from "../support/cli.js";
import { scratchFolder, writeTree } from "../support/scratch.js";
import { smallSchema } from "../support/small-schemas.js";

const FILES = {
  "ifc-bindgen.config.json": JSON.stringify({ inputs: [{ input: "a.exp", out: "out", format: false, runtime: "r" }] }),
  "a.exp": smallSchema("shed"),
};

test("each flag of generate that belongs to an input is a key of the configuration, in both spellings", async () => {
  const { stdout } = await runCli(root, ["generate", "--help"]);
  const ofTheRun = ["version", "config", "check", "watch"];
  const flags = Array.from(stdout.matchAll(/^ +--([\w-]+)/gm), ([, flag]) => flag).filter((f) => !ofTheRun.includes(f));
  const options = flags.map((flag) => flag.replace(/-./g, ([, letter]) => letter.toUpperCase()));
  const { definitions } = JSON.parse(readFileSync(join(root, "ifc-bindgen.config.schema.json"), "utf8"));
  expect(flags).toContain("import-extension");
  expect(Object.keys(definitions.entry.properties)).toEqual(expect.arrayContaining([...flags, ...options]));
  expect(Object.keys(optionsOf(Object.fromEntries(flags.map((flag) => [flag, "x"])), "."))).toEqual(options);
});

test("with no input, generate and --check go by the configuration", async () => {
  const cwd = scratchFolder(FILES);
  expect(await runCli(cwd, ["generate"])).toMatchObject({ status: 0, stdout: expect.stringContaining("shed in out") });
  writeTree(cwd, { "out/shed/types.ts": "" });
  expect(await runCli(join(cwd, "out"), ["generate", "--check", "--config", "../ifc-bindgen.config.json"])).toEqual({
    status: 1,
    stdout: expect.stringContaining("changed: ../out/shed/types.ts"),
    stderr: "",
  });
});

test("a folder whose input was taken out of the configuration stays, and each run warns of it", async () => {
  const cwd = scratchFolder(FILES);
  expect(await runCli(cwd, ["generate"])).toMatchObject({ stderr: "" });
  writeTree(cwd, { "a.exp": smallSchema("barn") });
  const warned = { status: 0, stderr: expect.stringContaining("out/shed is not in the configuration") };
  expect(await runCli(cwd, ["generate"])).toMatchObject(warned);
  expect(await runCli(cwd, ["generate", "--check"])).toMatchObject(warned);
});

test.each([
  ["generate", "Cannot read ifc-bindgen.config.json: no such file"],
  ["generate a.ids --out a", "Name the release for a.ids (--schema)"],
  ["generate a.ids --schema ifc4 --out a --xml-namespace x", "--xml-namespace is for schemas"],
  ["generate a.exp --schema ifc4 --out a", "--schema is for .ids files"],
  ["generate --out a", "--out needs an input"],
  ["generate a.exp --out a --config c.json", "either inputs or --config"],
])("`%s` could not run", async (line, message) => {
  const outcome = await runCli(scratchFolder(), line.split(" "));
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("--watch generates again, and Ctrl-C ends it with status 0", async () => {
  const cwd = scratchFolder(FILES);
  const child = startCli(cwd, ["generate", "--watch"]);
  try {
    for await (const [chunk] of on(child.stdout, "data", { signal: AbortSignal.timeout(120_000) })) {
      if (String(chunk).includes("Watching")) writeTree(cwd, { "a.exp": smallSchema("barn") });
      if (String(chunk).includes("Generated barn")) break;
    }
  } finally {
    child.kill("SIGINT");
  }
  expect(await once(child, "close")).toEqual([0, null]);
});
