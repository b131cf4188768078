import { expect, test } from "@jest/globals";
import { escaped } from "../../../../cli/report/validation/markup.js";
import { runCli } from "../../../support/cli.js";
import { scratchFolder } from "../../../support/scratch.js";
import { cascade, clean, dampers, encoded, faulty, withRecords } from "./models.js";

const ODD_FILE = 'a"<&>\u001b.ifc';
const folder = scratchFolder({
  "clean.ifc": clean,
  "faulty.ifc": faulty,
  "cascade.ifc": cascade,
  "draft.ifc": clean.replace("IFC4X3_ADD2", "IFC5"),
  "dampers.ifc": dampers(500),
  "unknown.ifc": withRecords(Array.from({ length: 500 }, (_, index) => `#${100 + index}=NOTHING${index}();`)),
  [ODD_FILE]: faulty.replace("Riser damper", encoded("</failure>]]>&\uFFFF")),
});
const junit = (...args: string[]) => runCli(folder, ["validate", "--format", "junit", ...args]);
const tags = (xml: string) => Array.from(xml.matchAll(/<(\/?[a-z-]+)[^>]*?(\/?)>/g), ([, name, end]) => name + end);

test("each file is a suite: a clean one passes, each broken rule fails, and an unreadable one is an error", async () => {
  const { status, stdout } = await junit("clean.ifc", "absent.ifc", "faulty.ifc");
  const failure = ["testcase", "failure", "/failure", "/testcase"];
  expect(status).toBe(2);
  expect(tags(stdout)).toEqual([
    "testsuites",
    ...["testsuite", "testcase/", "/testsuite"],
    ...["testsuite", "testcase", "error", "/error", "/testcase", "/testsuite"],
    ...["testsuite", ...failure, ...failure, "/testsuite"],
    "/testsuites",
  ]);
  expect(stdout.match(/(?<=<testsuite ).*(?=>)/g)).toEqual([
    'name="clean.ifc" tests="1" failures="0" errors="0"',
    'name="absent.ifc" tests="1" failures="0" errors="1"',
    'name="faulty.ifc" tests="2" failures="2" errors="0"',
  ]);
  expect(stdout).toContain('<testcase name="IfcDamper.CorrectPredefinedType" classname="faulty.ifc"');
  expect(stdout).toContain('<failure message="If PredefinedType is USERDEFINED, ObjectType must be set. (1)"');
});

test("a warning is shown, and does not fail", async () => {
  const { status, stdout } = await junit("draft.ifc", "--schema", "ifc4x3");
  expect(status).toBe(0);
  expect(stdout).toMatch(/tests="2" failures="0"[^]*<system-out>[^<]*IFC5/);
  expect(stdout).not.toContain("<failure");
});

test("a cause and its consequences are one failure", async () => {
  const { status, stdout } = await junit("cascade.ifc");
  expect([status, stdout.match(/<failure/g)?.length]).toEqual([1, 1]);
  expect(stdout).toContain("IfcLocalPlacement.WR21");
});

test("findings and test cases are bounded, except with --all", async () => {
  const files = ["dampers.ifc", "unknown.ifc"];
  const [few, all] = await Promise.all([junit(...files), junit(...files, "--all")]);
  const sizes = (xml: string) => [/breaks IfcDamper/g, /<testcase/g].map((pattern) => xml.match(pattern)?.length);
  expect(sizes(few.stdout)).toEqual([10, 1 + 201]);
  expect(few.stdout).toMatch(/and 490 more[^]*other findings \(300\)/);
  expect(sizes(all.stdout)).toEqual([500, 1 + 500]);
});

test("a model's text and a file's name stay text", async () => {
  const { stdout } = await junit(ODD_FILE);
  expect(stdout).toContain('<testsuite name="a&quot;&lt;&amp;&gt;\uFFFD.ifc"');
  expect(stdout).toContain("&lt;/failure&gt;]]&gt;&amp;\uFFFD");
});

test("escaping leaves only characters that XML 1.0 allows, and keeps the ordinary ones", () => {
  const everyUnit = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).join(" ");
  expect(escaped(everyUnit).match(/[^\u0020-\uD7FF\uE000-\uFFFD]|[<>"]|&(?!(amp|lt|gt|quot);)/g)).toBeNull();
  expect(escaped("Tür 門 🚪")).toBe("Tür 門 🚪");
});
