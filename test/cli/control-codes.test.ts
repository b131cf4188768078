import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { ESLint } from "eslint";
import { printable } from "../../express/printable.js";
import { root } from "../support/bindings.js";
import { runCli } from "../support/cli.js";
import { readTree, scratchFolder } from "../support/scratch.js";
import { projectFiles } from "../upgrade/impact/support.js";
import { fileOf } from "../upgrade/migrate/support.js";

/** Escape, line feed, carriage return, DEL, C1's CSI, a right-to-left override and an isolate. */
const RAW = "a\x1b[2J\nb\r\x7f\x9b\u202e\u2066c";
const SHOWN = "a�[2J�b�����c";
const IN_STEP = "a\\X\\1B[2J\\X\\0Ab\\X\\0D\\X\\7F\\X2\\009B202E2066\\X0\\c";
const CONTROL = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/u;
const schema = (name: string, attribute: string) =>
  `SCHEMA ${name}; ENTITY Tank; ${attribute} : REAL; END_ENTITY; END_SCHEMA;`;

test("every control code has a stand-in, and other text stays", () => {
  const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const codes = [
    ...range(0, 8),
    ...range(10, 31),
    ...range(0x7f, 0x9f),
    ...range(0x2028, 0x202e),
    ...range(0x2066, 0x2069),
  ];
  expect(printable(String.fromCharCode(...codes, 0x61c, 0x200e, 0x200f))).toBe("�".repeat(codes.length + 3));
  expect(printable("Стена\tקיר 壁 ~\u00a0👩‍🔧")).toBe("Стена קיר 壁 ~\u00a0👩‍🔧");
});

test("migrate shows a model's text on one line, and its report holds the text exactly", async () => {
  const records = `#10=IFCDOCUMENTELECTRONICFORMAT('${IN_STEP}','application','pdf');
    #11=IFCDOCUMENTINFORMATION('i','n',$,$,$,$,$,$,$,$,$,$,#10,$,$,$,$);`;
  const folder = scratchFolder({ "in.ifc": fileOf("IFC2X3", records) });
  const { stdout } = await runCli(folder, [
    "migrate",
    "in.ifc",
    "--to",
    "ifc4",
    "--out",
    "o.ifc",
    "--report",
    "r.json",
  ]);
  expect(stdout.split("\n")).toEqual([
    expect.stringContaining(SHOWN),
    expect.stringMatching(/^ifc2x3 to ifc4: .* dropped 1,/),
    "Wrote o.ifc and r.json.",
    "",
  ]);
  const report = readTree(folder)["r.json"];
  expect(report).not.toMatch(CONTROL);
  expect(JSON.parse(report).entries).toContainEqual(expect.objectContaining({ reason: expect.stringContaining(RAW) }));
});

(process.platform === "win32" ? describe.skip : describe)("with control codes in a name", () => {
  const FILES = {
    ...projectFiles(),
    "one.exp": schema("one", "Size"),
    "two.exp": schema("two", "Volume"),
    [`${RAW}.exp`]: schema("one", "Volume"),
    [`${RAW}-bad.exp`]: schema("bad", "(* \x1b\x9b\u202e *) ;"),
    [`${RAW}.ifc`]: fileOf("IFC4", "#10=IFCMATERIAL(\x1b\x7f,$,$);"),
    [`src/${RAW}.ts`]: `import { read } from "./one/index.js";\nread("").all("Tank")[0]?.Size;\n`,
  };
  const run = (command: string, folder = scratchFolder(FILES)) =>
    runCli(
      folder,
      command.split(" ").map((word) => word.replace("@", RAW)),
    );

  test.each([
    "lint @-bad.exp",
    "lint @-absent.exp",
    "generate @-bad.exp --out out",
    "generate one.exp --out @ --no-format",
    "generate one.exp --out @ --no-format --check",
    "fetch ifc4 --schema-dir @",
    "validate @.ifc",
    "validate @-absent.ifc",
    "describe Pump --schema @-bad.exp",
    "diff one.exp @.exp",
    "diff one.exp @.exp --format markdown",
    "diff one.exp @-bad.exp",
    "impact one.exp two.exp --project @",
    "migrate @.ifc --to ifc4x3 --out @-new.ifc",
    "diff one.exp two.exp @",
  ])("%s", async (command) => {
    const { stdout, stderr } = await run(command);
    expect(stdout + stderr).toContain(SHOWN);
    expect(stdout + stderr).not.toMatch(CONTROL);
  });

  test.each(["@.ifc", "@-absent.ifc"])("validate %s gives the name exactly in JSON", async (file) => {
    const { stdout } = await run(`validate ${file} --format json`);
    expect(stdout).not.toMatch(CONTROL);
    expect(JSON.parse(stdout).file).toBe(file.replace("@", RAW));
  });

  test("impact, as text and as JSON", async () => {
    const folder = scratchFolder(FILES);
    await run("generate one.exp two.exp --out src --no-format", folder);
    expect((await run("impact one.exp two.exp --project .", folder)).stdout).toContain(`src/${SHOWN}.ts:2:26: error`);
    const { stdout } = await run("impact one.exp two.exp --project . --format json", folder);
    expect(stdout).not.toMatch(CONTROL);
    expect(JSON.parse(stdout).findings[0].file).toBe(`src/${RAW}.ts`);
  });
});

test("ESLint allows a command no other way to print", async () => {
  const ways = [
    'console.log("a");',
    'globalThis.console.error("a");',
    'process.stdout.write("a");',
    'process["stderr"].write("a");',
    "const { stdout: out } = process;",
    'import * as own from "node:process";',
    'writeSync(1, "a");',
    'fs.writeFileSync("/dev/stderr", "a");',
  ];
  const { rules } = await new ESLint({ cwd: root }).calculateConfigForFile(join(root, "cli/commands/lint.ts"));
  const overrideConfig = { rules: { "no-restricted-syntax": rules["no-restricted-syntax"] } };
  const linter = new ESLint({ overrideConfigFile: true, overrideConfig });
  const [{ messages }] = await linter.lintText([...ways, 'print("a"); writeSync(file, "a");'].join("\n"));
  expect(messages.map(({ line, ruleId }) => [line, ruleId])).toEqual(
    ways.map((_, at) => [at + 1, "no-restricted-syntax"]),
  );
});
