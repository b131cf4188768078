import { expect, test } from "@jest/globals";
import { runCli } from "../../../support/cli.js";
import { scratchFolder } from "../../../support/scratch.js";
import { cascade, clean, dampers } from "./models.js";

const folder = scratchFolder({ "cascade.ifc": cascade, "dampers.ifc": dampers(5), "clean.ifc": clean });
const validate = (...args: string[]) => runCli(folder, ["validate", ...args]);
const headings = (stdout: string) => stdout.match(/^error .*/gm);

test("a group gives its requirement once, and names no element that is the instance itself", async () => {
  const { stdout } = await validate("dampers.ifc", "--all");
  expect(stdout.match(/^ {2}If PredefinedType is USERDEFINED, ObjectType must be set\.$/gm)).toHaveLength(1);
  expect(stdout.match(/Name "Damper \d"/g)).toHaveLength(5);
});

test("consequences are folded under their cause and counted, and --all lists them", async () => {
  const [few, all] = await Promise.all([validate("cascade.ifc"), validate("cascade.ifc", "--all")]);
  for (const { stdout } of [few, all]) {
    expect(stdout).toContain("3 errors, 0 warnings");
    expect(headings(stdout)).toEqual(["error reference in IfcAxis2Placement3D.Location (1, and 2 that follow)"]);
    expect(stdout).toContain(
      '#99 is not in the file\n    in IfcFan #10 (GlobalId "0PlantRoom000000000010", Name "Supply fan")',
    );
  }
  expect(few.stdout).toContain("2 findings follow from this: IfcAxis2Placement3D.LocationIsCP, IfcLocalPlacement.WR21");
  expect(few.stdout).not.toContain("#22");
  expect(all.stdout).toMatch(/^ {6}line 22: IfcLocalPlacement #22 breaks .*\n {8}in IfcDamper #11 /m);
});

test("consequences have groups of their own when their cause is left out", async () => {
  const { stdout } = await validate("cascade.ifc", "--ignore", "reference");
  expect(headings(stdout)).toEqual(["error IfcAxis2Placement3D.LocationIsCP (1)", "error IfcLocalPlacement.WR21 (1)"]);
});

test("another release's rule changes neither output nor status, and is answered once", async () => {
  const files = ["dampers.ifc", "clean.ifc"];
  const [plain, told] = await Promise.all([validate(...files), validate(...files, "--ignore", "IfcPolyline.WR41")]);
  expect({ ...told, stderr: "" }).toEqual(plain);
  expect(told.stderr.split("\n")).toEqual([
    expect.stringMatching(
      /^IFC4X3_ADD2 has no rule "IfcPolyline.WR41". The rules of IfcPolyline are IfcPolyline.SameDim/,
    ),
    "  In IFC4X3, IfcPolyline.WR41 is called IfcPolyline.SameDim.",
    "",
  ]);
});
