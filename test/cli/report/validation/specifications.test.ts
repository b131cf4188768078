import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@jest/globals";
import { passingShare } from "../../../../cli/report/validation/specifications.js";
import type { SpecificationFailure } from "../../../../templates/ifc/ids/index.js";
import { describeWithChromium, launchChromium } from "../../../examples/browser/chromium.js";
import { attribute, entity, having, ids, oneOf, restriction, specification } from "../../../ids/read/xml.js";
import { runCli } from "../../../support/cli.js";
import { scratchFolder } from "../../../support/scratch.js";
import { clean, faulty } from "./models.js";

const named = (name: string, xml: string) => xml.replace('name="S"', `name="${name}"`);
const MARKUP = "</script><b>&";
const tagged = specification(entity(oneOf("IFCFAN", "IFCDAMPER")), attribute("Tag", "F-1"));
const aboveGround = attribute("Elevation", restriction({ minInclusive: -3 }, "double"));
const folder = scratchFolder({
  "clean.ifc": clean,
  "faulty.ifc": faulty,
  "met.ids": ids(specification(entity("IFCFAN"), attribute("Name"))),
  "plant.ids": ids(
    [
      named("Fans", specification(entity("IFCFAN"), attribute("Name"))),
      named("&lt;/script>&lt;b>&amp;", having('instructions="See the&#10;schedule."', tagged)),
      named("Storeys", specification(entity("IFCBUILDINGSTOREY"), having('instructions="Raise it"', aboveGround))),
      named("Fans", specification(entity("IFCPUMP"))),
    ].join("\n"),
  ),
  "nameless.ids": ids(named("", having('identifier="F-1"', tagged)) + named(" ", tagged)),
  "typo.ids": ids(specification(entity("IFCFANN"))),
  "cut.ids": "<ids><info>",
});
const validate = (...args: string[]) => runCli(folder, ["validate", ...args]);
const NOTHING = "The model must have something that this specification applies to; found nothing.";
const TOO_LOW = "Elevation must be at least -3 m (-3000 mm); found -3200 mm (-3.2 m). Raise it.";

test("the text gives each specification its share, and each failure its reason", async () => {
  expect(await validate("faulty.ifc", "--ids", "plant.ids", "--ids-only")).toEqual({
    status: 1,
    stderr: "",
    stdout: `faulty.ifc: IFC4X3_ADD2, 12 instances, 1 of 4 specifications passed

passed Fans (1 of 1 element passes, 100%)

failed ${MARKUP} (1 of 2 elements pass, 50%)
  See the
  schedule.
  line 16: IfcDamper #11 (GlobalId "0PlantRoom000000000011", Name "Riser damper")
    Tag must be "F-1"; found "D-1".

failed Storeys (0 of 1 element passes, 0%)
  line 12: IfcBuildingStorey #5 (GlobalId "0PlantRoom000000000005", Name "Basement")
    ${TOO_LOW}

failed Fans (no element checked)
  ${NOTHING}
`,
  });
});

test.each([
  [0, "clean.ifc --ids met.ids", 0],
  [1, "clean.ifc --ids plant.ids", 0],
  [1, "faulty.ifc --ids met.ids", 2],
  [0, "--ids-only faulty.ifc --ids met.ids", 0],
])("the status is %i for %s", async (expected, args, issueCount) => {
  const { status, stdout } = await validate("--format", "json", ...args.split(" "));
  const { issues, specifications } = JSON.parse(stdout);
  expect([status, issues.length]).toEqual([expected, issueCount]);
  expect(specifications[0]).toMatchObject({ passed: true, applicable: 1, failures: [] });
});

test("an audit error is shown once for all files of a release", async () => {
  const { status, stdout, stderr } = await validate("clean.ifc", "faulty.ifc", "--ids", "typo.ids", "--ids-only");
  expect([status, stdout.match(/^failed S /gm)?.length]).toEqual([1, 2]);
  expect(stderr.match(/^typo\.ids:4:\d+: error: .*IFCFAN\b/gm)).toHaveLength(1);
});

test.each([
  ["--ids-only", "--ids-only needs --ids"],
  ["--ids met.ids --ids-only --rule where", "neither --rule nor --ignore"],
  ["--ids absent.ids", "Cannot read absent.ids: no such file"],
  ["--ids cut.ids --format html", "cut.ids:1:"],
])("%s cannot run", async (args, message) => {
  const outcome = await validate("clean.ifc", ...args.split(" "));
  expect(outcome).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(outcome.stderr).not.toContain("internal error");
});

test("JUnit has a test case for each specification, under a name of its own", async () => {
  const { stdout } = await validate("clean.ifc", "--ids", "plant.ids", "--format", "junit");
  expect(stdout).toContain('<testsuite name="clean.ifc" tests="5" failures="3" errors="0">');
  expect(stdout.match(/(?<=<testcase name=")[^"]*/g)).toEqual([
    ...["validate", "Fans", "&lt;/script&gt;&lt;b&gt;&amp;", "Storeys", "Fans (4)"],
  ]);
  expect(stdout).toContain("<system-out>1 of 1 element passes, 100%</system-out>");
  expect(stdout).toContain('<failure message="1 of 2 elements pass, 50%" type="specification">');
  expect(stdout).toContain(TOO_LOW);
});

test("a specification without a name is shown by its identifier or its position", async () => {
  const { stdout } = await validate("clean.ifc", "--ids", "nameless.ids", "--ids-only", "--format", "junit");
  expect(stdout.match(/(?<=<testcase name=")[^"]*/g)).toEqual(["F-1", "Specification 2"]);
});

test.each([
  [1, "999 of 1000 elements pass, 99%"],
  [999, "1 of 1000 elements pass, 1%"],
])("%i failures are not rounded to all or none", (length, share) => {
  const failures = new Array<SpecificationFailure>(length);
  expect(passingShare({ name: "", passed: false, applicable: 1000, failures })).toBe(share);
});

describeWithChromium("the HTML report", () => {
  test("has a row for each specification, and their failures among the findings", async () => {
    const path = join(folder, "report.html");
    writeFileSync(path, (await validate("clean.ifc", "--ids", "plant.ids", "--ids-only", "--format", "html")).stdout);
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(path).href);
      const texts = async (selector: string) =>
        (await page.locator(selector).allTextContents()).map((text) => text.trim());
      expect(await texts("tbody th, tbody td")).toEqual([
        ...["clean.ifc", "IFC4X3_ADD2", "12", "Not validated", "1 of 4 specifications passed"],
        ...["Fans", "Passed", "1 of 1 element passes, 100%"],
        ...[MARKUP, "Failed", "1 of 2 elements pass, 50%"],
        ...["Storeys", "Failed", "0 of 1 element passes, 0%"],
        ...[`Fans${NOTHING}`, "Failed", "no element checked"],
      ]);
      expect(await texts("summary b, summary .requirement")).toEqual([MARKUP, "See the schedule.", "Storeys"]);
      expect(await texts("#findings .message")).toEqual([
        'Line 16: Tag must be "F-1"; found "D-1".',
        `Line 12: ${TOO_LOW}`,
      ]);
    } finally {
      await browser.close();
    }
  });
});
