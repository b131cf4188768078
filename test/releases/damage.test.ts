import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { validateFile } from "../../ids/check-file.js";
import { attribute, ids, specification, WALL } from "../ids/read/xml.js";
import { runCli } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";
import { stepFile } from "../templates/ifc/psets/files.js";

const WALL_RECORD = "#1=IFCWALL(@,$,'W',$,$,$,$,$,$);";
const withWall = (...records: string[]) => stepFile("IFC4", [WALL_RECORD, ...records].join("\n"));
const xmlWall = (type: string) => `<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/final">
<IfcWall id="i1" GlobalId="0000000000000000000001" Name="W" PredefinedType="${type}"/></ifcXML>`;

const folder = scratchFolder({
  "names.ids": ids(specification(WALL, attribute("Name"))),
  "whole.ifc": withWall(),
  "cut.ifc": withWall().replace(/ENDSEC;\s*END-ISO.*/s, ""),
  "unknown.ifc": withWall("#2=IFCWAL(@);", "#3=IFCWAL(@);"),
  "dangling.ifc": withWall("#2=IFCWALL(@,#99,'W',$,$,$,$,$,$);"),
  "elsewhere.ifc": withWall("#2=IFCSLAB(@,#99,'S',$,$,$,$,$,$);"),
  "whole.ifcxml": xmlWall("shear"),
  "faulty.ifcxml": xmlWall("wobbly"),
});

async function noticesOn(name: string, idsOnly = true): Promise<string[]> {
  const notices: string[] = [];
  const options = { ids: join(folder, "names.ids"), idsOnly, onNotice: (notice: string) => notices.push(notice) };
  expect((await validateFile(join(folder, name), options)).specifications).toMatchObject([{ passed: true }]);
  return notices;
}

test.each([
  ["cut.ifc", /cut\.ifc:\d+: warning: the file is damaged.*cut off/],
  ["unknown.ifc", /IFCWAL\b.*\(and 1 more/],
  ["dangling.ifc", /#99 is not in the file$/],
  ["faulty.ifcxml", /ifcxml:2: warning: .*wobbly/],
])("checking only an IDS warns of %s", async (name, warning) => {
  expect(await noticesOn(name)).toEqual([expect.stringMatching(warning)]);
});

test.each(["whole.ifc", "whole.ifcxml", "elsewhere.ifc"])("checking only an IDS says nothing of %s", async (name) => {
  expect(await noticesOn(name)).toEqual([]);
});

test("a validation, which lists the damage, does not warn as well", async () => {
  expect(await noticesOn("cut.ifc", false)).toEqual([]);
});

test("the warning goes to standard error, and changes neither the JSON nor the status", async () => {
  const check = (file: string) => runCli(folder, ["validate", file, "--ids=names.ids", "--ids-only", "--format=json"]);
  expect(await check("cut.ifc")).toEqual({
    status: 0,
    stdout: (await check("whole.ifc")).stdout.replace("whole", "cut"),
    stderr: expect.stringMatching(/^cut\.ifc:\d+: warning: the file is damaged.*\n$/),
  });
});
