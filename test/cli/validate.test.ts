import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { zipSync } from "fflate";
import { runCli } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";

const faulty = readFileSync(new URL("../../examples/plant-room.ifc", import.meta.url), "utf8");
const clean = faulty.replace(".USERDEFINED.", ".FIREDAMPER.").replace("(#10,#11),#12", "(#10),#12");
const nameless = Array.from({ length: 5 }, (_, index) => `#${50 + index}=IFCMATERIAL($,$,$);\n`).join("");
const bytes = (text: string) => new Uint8Array(Buffer.from(text));
const archive = zipSync({
  "a/Model.IFC": bytes(faulty),
  "__MACOSX/a/._Model.IFC": bytes("x"),
  "a/texture.png": bytes("x"),
});
const bomb = zipSync({ "model.ifc": new Uint8Array(randomBytes(4_000_000)) });
new DataView(bomb.buffer).setUint32(Buffer.from(bomb).lastIndexOf("PK\x01\x02") + 24, 0xf0000000, true);
const altered = Buffer.from(zipSync({ "model.ifc": bytes(clean) }, { level: 0 }));
altered.write("Fiser", altered.indexOf("Riser"));

const folder = scratchFolder({
  "clean.ifc": clean,
  "faulty.ifc": faulty,
  "many.ifc": clean.replace("#10=", `${nameless}#10=`),
  "escape.ifc": faulty.replace("Riser damper", "\\X\\1B[2J\\X\\9B"),
  "cyrillic.ifc": faulty.replace("Riser damper", "\\X\\C4\\X\\E0"),
  "draft.ifc": clean.replace("IFC4X3_ADD2", "IFC5"),
  "faulty.ifczip": archive,
  "cut.ifczip": archive.subarray(0, 200),
  "two.ifczip": zipSync({ "a.ifc": bytes(clean), "b.ifc": bytes(clean) }),
  "xml.ifczip": zipSync({ "a.ifcXML": bytes("<x/>") }),
  "bomb.ifczip": bomb,
  "altered.ifczip": altered,
});
const validate = (...args: string[]) => runCli(folder, ["validate", ...args]);
const reports = (stdout: string) =>
  stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("a clean file is one line and status 0", async () => {
  expect(await validate("clean.ifc")).toEqual({
    status: 0,
    stdout: "clean.ifc: IFC4X3_ADD2, 12 instances, no findings\n",
    stderr: "",
  });
});

test("text groups by rule, links the specification, and lists the rest with --all", async () => {
  const [few, all] = await Promise.all([validate("many.ifc", "faulty.ifc"), validate("many.ifc", "--all")]);
  expect(few.status).toBe(1);
  expect(few.stdout).toContain("error attribute in IfcMaterial.Name (5)");
  expect(few.stdout).toContain("and 2 more (--all lists them)");
  expect(few.stdout).toMatch(
    /error IfcDamper.CorrectTypeAssigned \(1\)\n {2}If .*\n {2}https:\S+\/IfcDamper.htm\n {2}line 16: IfcDamper #11 .*IfcFanType #12/,
  );
  expect(all.stdout.match(/line \d+/g)).toHaveLength(5);
});

test("neither colour nor a model's control codes reach the output", async () => {
  const { stdout } = await validate("escape.ifc");
  expect(stdout).toContain("[2J");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test("JSON has a line for each file, and one that cannot be read does not stop the others", async () => {
  const { status, stdout, stderr } = await validate(
    "--format",
    "json",
    "absent.ifc",
    "./faulty.ifczip",
    "draft.ifc",
    "clean.ifc",
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(/absent\.ifc: no such file[^]*draft\.ifc.*IFC5/);
  expect(
    reports(stdout).map(({ file, schema, instances, issues }) => [
      file,
      schema,
      instances,
      issues.map(({ kind, rule }) => rule ?? kind),
    ]),
  ).toEqual([
    ["absent.ifc", null, 0, ["syntax"]],
    ["./faulty.ifczip", "IFC4X3_ADD2", 12, ["IfcDamper.CorrectPredefinedType", "IfcDamper.CorrectTypeAssigned"]],
    ["draft.ifc", null, 0, ["syntax"]],
    ["clean.ifc", "IFC4X3_ADD2", 12, []],
  ]);
});

test("--schema, --encoding, --rule and --ignore", async () => {
  const [forced, decoded, ignored] = await Promise.all([
    validate("draft.ifc", "--schema", "IFC4x3"),
    validate("--encoding", "windows-1251", "--rule", "IfcDamper.CorrectTypeAssigned", "cyrillic.ifc"),
    validate("--ignore", "IfcDamper,IfcProxy.WR1", "faulty.ifc"),
  ]);
  expect([forced.status, forced.stdout]).toEqual([0, expect.stringContaining("0 errors, 1 warning")]);
  expect(decoded.stdout).toMatch(/1 error,[^]*Name "Да"/);
  expect(ignored.status).toBe(0);
});

test.each([
  [["cut.ifczip"], "damaged or encrypted"],
  [["altered.ifczip"], "does not have the checksum"],
  [["two.ifczip"], "holds 2 .ifc files"],
  [["xml.ifczip"], "This is XML, but not ifcXML"],
  [["bomb.ifczip"], "2 GiB or more"],
  [["."], "Cannot read ."],
  [["clean.ifc", "--schema", "ifc5"], "--schema takes a release"],
  [["clean.ifc", "--ignore", "IfcDamper.Nope"], 'No release has a rule "IfcDamper.Nope"'],
])("%j is refused in one line", async (args, message) => {
  const { status, stderr } = await validate(...args);
  expect([status, stderr.split("\n").length, stderr]).toEqual([2, 2, expect.stringContaining(message)]);
});
