import { once } from "node:events";
import { chmodSync, linkSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "@jest/globals";
import { runCli, startCli } from "../support/cli.js";
import { readTree, scratchFolder } from "../support/scratch.js";
import { fileOf, recordsOf } from "../upgrade/migrate/support.js";

const FILES = {
  "in.ifc": fileOf("IFC2X3", "#10=IFCDOORSTYLE(ROOT,'D',$,$,$,$,$,.REVOLVING.,.NOTDEFINED.,.F.,.T.);"),
  "keep.json": JSON.stringify({ ifc2x3ToIfc4: { entities: { IfcDoorStyle: { keep: ["Sizeable"] } } } }),
  "out.ifc": "an earlier model",
  "report.json": "an earlier report",
};
const COMMAND = ["migrate", "in.ifc", "--to", "ifc4x3", "--out", "out.ifc", "--report", "report.json"];
const testOnPosix = process.platform === "win32" ? test.skip : test;

test("writes the model and the report, and prints what was dropped", async () => {
  const folder = scratchFolder(FILES);
  expect(await runCli(folder, COMMAND)).toEqual({
    status: 0,
    stderr: "",
    stdout: `dropped IfcDoorStyle.Sizeable #10: IfcDoorType has no Sizeable in IFC4 for true
ifc2x3 to ifc4x3: converted 2, filled 1, dropped 1, violates 0.
Wrote out.ifc and report.json.
`,
  });
  const tree = readTree(folder);
  expect(tree).toEqual({
    ...FILES,
    "out.ifc": expect.stringContaining("FILE_SCHEMA(('IFC4X3_ADD2'))"),
    "report.json": expect.any(String),
  });
  expect(recordsOf(tree["out.ifc"])).toEqual(["#10=IFCDOORTYPE(ROOT,'D',$,$,$,$,$,$,.NOTDEFINED.,.REVOLVING.,.F.,$);"]);
  const entries = ["converted", "filled", "converted", "dropped"].map((action) => ({
    action,
    id: 10,
    entity: "IfcDoorStyle",
  }));
  expect(JSON.parse(tree["report.json"])).toMatchObject({ from: "ifc2x3", to: "ifc4x3", entries });
});

test("shows its progress on a terminal, and clears it", async () => {
  const terminal =
    "for (const stream of [process.stdout, process.stderr]) Object.assign(stream, { isTTY: true, columns: 80 });";
  const folder = scratchFolder({ ...FILES, "terminal.cjs": terminal });
  const { status, stderr } = await runCli(folder, COMMAND, { NODE_OPTIONS: "--require ./terminal.cjs" });
  expect(status).toBe(0);
  expect(stderr).toContain(" 0% in.ifc");
  expect(stderr).toMatch(/\[2K$/);
});

test("--strict writes nothing if something would be dropped", async () => {
  const folder = scratchFolder(FILES);
  const { status, stdout, stderr } = await runCli(folder, [...COMMAND, "--strict"]);
  expect([status, stderr]).toEqual([1, "ifc-bindgen: Nothing was written, because --strict allows no drop.\n"]);
  expect(stdout).toContain("dropped IfcDoorStyle.Sizeable #10");
  expect(readTree(folder)).toEqual(FILES);
});

test.each(["keep.json", "keep.mjs"])("--strict passes once %s keeps the value", async (mappings) => {
  const folder = scratchFolder({ ...FILES, "keep.mjs": `export default ${FILES["keep.json"]};` });
  expect((await runCli(folder, [...COMMAND, "--strict", "--mappings", mappings])).status).toBe(0);
  expect(readTree(folder)["out.ifc"]).toContain("('Sizeable',$,IFCBOOLEAN(.T.),$)");
});

test.each([
  ["in.ifc --to ifc4 --out ./in.ifc", "--out ./in.ifc is the same file as the input"],
  ["in.ifc --to ifc4 --out new.ifc --report in.ifc", "--report in.ifc is the same file as the input"],
  ["in.ifc --to ifc4 --out new.ifc --report new.ifc", "--report new.ifc is the same file as --out"],
  ["in.ifc --to ifc4 --out absent/new.ifc", "Cannot write absent/new.ifc: no such file or directory"],
  ["in.ifc --to ifc4 --out new.ifczip", "the result is plain .ifc text"],
  ["four.ifc --to ifc2x3 --out out.ifc", "Cannot migrate downward, from IFC4 to IFC2X3"],
  ["keep.json --to ifc4 --out out.ifc", "keep.json: "],
  ["in.ifc --to ifc4 --out out.ifc --mappings report.json", "Cannot load the mappings in report.json"],
])("migrate %s is refused in one line, and changes no file", async (command, message) => {
  const files = { ...FILES, "four.ifc": fileOf("IFC4", "") };
  const folder = scratchFolder(files);
  const { status, stderr } = await runCli(folder, ["migrate", ...command.split(" ")]);
  expect([status, stderr.split("\n")]).toEqual([2, [expect.stringContaining(message), ""]]);
  expect(readTree(folder)).toEqual(files);
});

testOnPosix.each([symlinkSync, linkSync])("a link to the input is not written through: %p", async (link) => {
  const folder = scratchFolder(FILES);
  link(join(folder, "in.ifc"), join(folder, "link.ifc"));
  const { status } = await runCli(folder, ["migrate", "in.ifc", "--to", "ifc4", "--out", "link.ifc"]);
  expect([status, readTree(folder)["in.ifc"]]).toEqual([2, FILES["in.ifc"]]);
});

testOnPosix("a private output stays private", async () => {
  const folder = scratchFolder(FILES);
  chmodSync(join(folder, "out.ifc"), 0o600);
  expect((await runCli(folder, COMMAND)).status).toBe(0);
  expect(statSync(join(folder, "out.ifc")).mode & 0o777).toBe(0o600);
});

describe("earlier output stays whole", () => {
  /** An environment in which `fs[call]` runs `instead` when its second argument contains `marker`. */
  function faulty(call: string, marker: string, instead: string): NodeJS.ProcessEnv {
    const preload = `const fs = require("node:fs"), real = fs.${call};
      const fail = (code) => { throw Object.assign(new Error(code), { code, errno: [...require("node:util").getSystemErrorMap()].find(([, [name]]) => name === code)[0] }); };
      fs.${call} = (...given) => { if (String(given[1]).includes(${JSON.stringify(marker)})) { ${instead} } return real(...given); };
      require("node:module").syncBuiltinESMExports();`;
    return { NODE_OPTIONS: `--require ${JSON.stringify(join(scratchFolder({ "fault.cjs": preload }), "fault.cjs"))}` };
  }

  // Simulated, because a test cannot fill a disk, and permissions do not stop root.
  test.each([
    ["on a disk that fills up after the model", "writeFileSync", '"action"', "ENOSPC", "no space left on device"],
    ["in a read-only folder", "openSync", "wx", "EACCES", "permission denied"],
  ])("%s", async (_, call, marker, code, reason) => {
    const folder = scratchFolder(FILES);
    const outcome = await runCli(folder, COMMAND, faulty(call, marker, `fail("${code}");`));
    expect(outcome).toEqual({ status: 2, stdout: "", stderr: `ifc-bindgen: Cannot write report.json: ${reason}.\n` });
    expect(readTree(folder)).toEqual(FILES);
  });

  testOnPosix("on Ctrl-C in the middle of the work", async () => {
    const folder = scratchFolder(FILES);
    const child = startCli(folder, COMMAND, faulty("writeFileSync", '"action"', 'fs.writeSync(1, "busy"); for (;;);'));
    await once(child.stdout, "data");
    child.kill("SIGINT");
    const [stderr] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect([child.signalCode, stderr]).toEqual(["SIGINT", "ifc-bindgen: Interrupted. Nothing was written.\n"]);
    expect(readTree(folder)).toEqual(FILES);
  });

  test("when memory runs out", async () => {
    const dates = Array.from({ length: 400_000 }, (_, n) => `#${n + 10}=IFCCALENDARDATE(1,2,2003);`).join("");
    const folder = scratchFolder({ ...FILES, "in.ifc": fileOf("IFC2X3", dates) });
    const { status, stderr } = await runCli(folder, COMMAND, { NODE_OPTIONS: "--max-old-space-size=64" });
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^ifc-bindgen: Out of memory while migrating in\.ifc\..*\n$/),
    ]);
    expect({ ...readTree(folder), "in.ifc": FILES["in.ifc"] }).toEqual(FILES);
  });
});

test("says that the alignments of IFC4X1 and IFC4X2 are not carried", async () => {
  const sentence = "The alignments of IFC4X1 and IFC4X2 are not carried.";
  const alignment = "#10=IFCALIGNMENT(ROOT,'A',$,$,$,$,$,$);";
  const run = (schema: string) => runCli(scratchFolder({ "in.ifc": fileOf(schema, alignment) }), COMMAND);
  expect(await run("IFC4X1")).toMatchObject({ status: 0, stdout: expect.stringContaining(`\n${sentence}\n`) });
  expect(await run("IFC4X2")).toMatchObject({ status: 2, stderr: expect.stringContaining(sentence) });
});
