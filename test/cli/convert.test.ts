import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { zipSync } from "fflate";
import { xmlFile } from "../ifcxml/files.js";
import { house } from "../releases/houses.js";
import { runCli } from "../support/cli.js";
import { readTree, scratchFolder } from "../support/scratch.js";

const PUMP = readFileSync(new URL("../ifcxml/pump.ifcxml", import.meta.url));
const FILES = {
  "pump.ifczip": zipSync({ "model/pump.ifcXML": PUMP, "readme.txt": PUMP }),
  "faulty.ifcxml": xmlFile("ifc4", '<IfcColourRgb Red="0,5" Green="NaN" Blue="1"/>'),
  "house.ifczip": zipSync({ "house.ifc": Buffer.from(house("ifc4").replace("DATA;", "DATA;#99=IFCSPROCKET();")) }),
  "out.ifc": "an earlier model",
};

test("convert writes STEP, and says what was lost", async () => {
  const folder = scratchFolder(FILES);
  expect(await runCli(folder, ["convert", "faulty.ifcxml", "--out", "out.ifc", "--report", "report.json"])).toEqual({
    status: 0,
    stderr: "",
    stdout: `dropped IfcColourRgb.Green #1: line 2 cannot be read in full: Green: expected IfcNormalisedRatioMeasure (REAL), found "NaN"
converted IfcColourRgb.Red #1: line 2: Red: "0,5" has a decimal comma, and is read as 0.5
ifc4: instances 1, converted 1, dropped 1.
Wrote out.ifc and report.json.
`,
  });
  const tree = readTree(folder);
  expect(tree["out.ifc"]).toContain("FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n#1=IFCCOLOURRGB($,0.5,$,1.);\nENDSEC;");
  const entries = [{ action: "dropped", id: 1, attribute: "Green" }, { action: "converted" }];
  expect(JSON.parse(tree["report.json"])).toMatchObject({ from: "ifc4", to: "ifc4", entries });
});

test("convert unpacks STEP as it is", async () => {
  const folder = scratchFolder(FILES);
  expect((await runCli(folder, ["convert", "house.ifczip", "--out", "out.ifc", "--strict"])).status).toBe(0);
  expect(readTree(folder)["out.ifc"]).toBe(house("ifc4").replace("DATA;", "DATA;#99=IFCSPROCKET();"));
});

test.each([
  ["faulty.ifcxml --out out.ifc --strict", 1, "--strict allows no drop"],
  ["faulty.ifcxml --out out.ifcxml", 2, "the result is plain .ifc text"],
  ["faulty.ifcxml --out out.ifc --schema ifc5", 2, "--schema takes one of"],
  ["faulty.ifcxml --out out.ifc --report faulty.ifcxml", 2, "is the same file as the input"],
  ["out.ifc --out new.ifc", 2, "out.ifc: This is not an IFC file"],
])("convert %s writes nothing", async (line, status, message) => {
  const folder = scratchFolder(FILES);
  const before = readTree(folder);
  const outcome = await runCli(folder, ["convert", ...line.split(" ")]);
  expect(outcome).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(readTree(folder)).toEqual(before);
});

test("validate and migrate take ifcXML, also inside an archive", async () => {
  const folder = scratchFolder(FILES);
  const { stdout } = await runCli(folder, ["validate", "pump.ifczip", "faulty.ifcxml", "--format", "json"]);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { schema: "IFC4", instances: 11, issues: [] },
    {
      issues: [
        { severity: "warning", line: 2 },
        { severity: "error", line: 2 },
      ],
    },
  ]);
  expect((await runCli(folder, ["migrate", "pump.ifczip", "--to", "ifc4x3", "--out", "out.ifc"])).status).toBe(0);
  expect(readTree(folder)["out.ifc"]).toMatch(/IFC4X3_ADD2[^]*\n#42=IFCPUMP\(.*'Feed pump'/);
});
