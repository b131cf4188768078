import { expect, test } from "@jest/globals";
import { entity, ids, specification } from "../ids/read/xml.js";
import { runCli } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";
import { BROKEN_SCHEMA } from "../support/small-schemas.js";

const cwd = scratchFolder({
  "road.ids": ids(specification(entity("IFCROAD"))),
  "Empty.IDS": "",
  "broken.exp": BROKEN_SCHEMA,
});

test("an IDS is audited offline against the releases that it lists", async () => {
  const { status, stdout, stderr } = await runCli(cwd, ["lint", "road.ids", "./road.ids"]);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout.split("\n")).toEqual([
    expect.stringMatching(/road\.ids:4:15: error: in IFC4, unknown entity "IFCROAD"/),
    `  ${entity("IFCROAD")}</applicability><requirements>`,
    `  ${" ".repeat(14)}^`,
    "1 error, 0 warnings.",
    "",
  ]);
});

test.each([
  ["lint road.ids --schema IFC4X3", 0, /^No problems found/],
  ["lint Empty.IDS broken.exp road.ids", 1, /^broken\.exp:[^]*Empty\.IDS:1:1: error[^]*road\.ids:4/],
  ["lint road.ids --schema ifc5", 2, /There is no release "ifc5"/],
  ["lint broken.exp --schema ifc4", 2, /--schema is for \.ids files/],
  ["lint gone.ids", 2, /Cannot read gone\.ids: no such file/],
])("`%s` exits with %i", async (line, expected, output) => {
  const { status, stdout, stderr } = await runCli(cwd, line.split(" "));
  expect([status, stdout + stderr]).toEqual([expected, expect.stringMatching(output)]);
});
