import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { runCli, startCli } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";
import { BROKEN_SCHEMA, smallSchema } from "../support/small-schemas.js";

const cwd = scratchFolder({ "shed.exp": smallSchema("shed"), "broken.exp": BROKEN_SCHEMA, "folder/file": "" });

test("--version prints the package's version", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
  expect(await runCli(cwd, ["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test.each([
  ["--help", /generate \[input\.\.\][^]*lint[^]*fetch/],
  ["generate -h", /--out[^]*--import-extension[^]*--check/],
])("%s prints help", async (line, help) => {
  expect(await runCli(cwd, line.split(" "))).toEqual({ status: 0, stdout: expect.stringMatching(help), stderr: "" });
});

test.each([
  ["", "Name a command"],
  ["frobnicate", "frobnicate"],
  ["generat", "Did you mean generate?"],
  ["lint", "Not enough"],
  ["lint shed.exp --fast", "Unknown argument: fast"],
  ["lint gone.exp", "Cannot read gone.exp: no such file or directory."],
  ["validate -", "standard input is not read"],
  ["lint shed.exp -- gone.exp", "Cannot read gone.exp"],
  ["generate shed.exp --out a -- --check", "Cannot read ./--check"],
  ["lint folder/", "Cannot read folder/"],
  ["lint ifc5", "one of ifc2x3, ifc4, ifc4x3"],
  ["lint ifc4 --schema-dir gone", "Cannot read the schema folder gone"],
  ["lint ifc4", "and save it as"],
  ["fetch ifc5", 'There is no release "ifc5"'],
  ["generate shed.exp", "Missing required argument: out"],
  ["generate shed.exp --out", "out"],
  ["generate shed.exp --out a --out b", "--out takes one value"],
  ["generate shed.exp --out a --import-extension mjs", "mjs"],
  ["generate shed.exp --out shed.exp", "it is not a folder"],
])("`%s` could not run, and says why without a stack trace", async (line, message) => {
  const outcome = await runCli(cwd, line.split(" ").filter(Boolean));
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(outcome.stderr).not.toMatch(/^\s+at |internal error/m);
});

test("a closed pipe is passed over in silence, and the status stays", async () => {
  const child = startCli(cwd, ["lint", "broken.exp"]);
  child.stdout.destroy();
  const [stderr] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([child.exitCode, stderr]).toEqual([1, ""]);
});

test.each([
  ["--help", "chevrotain|ts-morph|prettier", 0],
  ["lint shed.exp", "ts-morph|prettier", 0],
  ["generate shed.exp --out unformatted --no-format", "prettier", 0],
  ["lint shed.exp", "chevrotain", 2],
])("`%s` with %s unloadable exits with %i", async (line, packages, status) => {
  const hooks = scratchFolder({
    "register.mjs": `(await import("node:module")).register("./hooks.mjs", import.meta.url);`,
    "hooks.mjs": `export function resolve(specifier, context, next) {
      if (/^(${packages})/.test(specifier)) throw new Error("loaded " + specifier);
      return next(specifier, context);
    }`,
  });
  const env = { NODE_OPTIONS: `--import ${pathToFileURL(join(hooks, "register.mjs")).href}` };
  expect(await runCli(cwd, line.split(" "), env)).toMatchObject({ status });
});
