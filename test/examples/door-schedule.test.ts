import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { read } from "../../releases/any.js";
import { root } from "../support/bindings.js";
import { scratchFolder } from "../support/scratch.js";
import { describeWithData, sharedPath } from "../support/shared-data.js";
import { programErrors, runProgram } from "../support/snippets.js";
import { defines, set, single, stepFile } from "../templates/ifc/psets/files.js";

const EXAMPLE = join(root, "examples", "door-schedule.ts");

function scheduleOf(model: string | Uint8Array): string[][] {
  const lines = runProgram(EXAMPLE, scratchFolder({ "model.ifc": model })).split("\n");
  return lines.slice(0, -1).map((line) => line.split("\t"));
}

test("it is short, and compiles without a cast", () => {
  expect(readFileSync(EXAMPLE, "utf8").trimEnd().split("\n").length).toBeLessThanOrEqual(15);
  expect(programErrors([EXAMPLE])).toEqual([]);
});

test("a door has its storey, type, fire rating and width in metres", () => {
  const records = `#1=IFCPROJECT(@,$,'P',$,$,$,$,$,#2);
    #2=IFCUNITASSIGNMENT((#3));
    #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
    #4=IFCBUILDINGSTOREY(@,$,'Ground',$,$,$,$,$,$,$);
    #5=IFCDOOR(@,$,$,$,$,$,$,$,2100.,885.,$,$,$);
    #6=IFCDOORTYPE(@,$,'Steel',$,$,$,$,$,$,.DOOR.,.NOTDEFINED.,$,$);
    #7=IFCRELDEFINESBYTYPE(@,$,$,$,(#5),#6);
    #8=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(#5),#4);
    ${single(9, "FireRating", "IFCLABEL('T30')")}
    ${set(10, "Pset_DoorCommon", "#9")}
    ${defines(11, "#5", "#10")}`;
  expect(scheduleOf(stepFile("IFC4", records))).toEqual([["Ground", "Steel", "T30", "0.885"]]);
});

describeWithData("on the exports", () => {
  test.each([
    ...["AC20-FZK-Haus.ifc", "IfcOpenHouse_IFC4.ifc", "Office_A_20110811.ifc"],
    ...["SampleHouse4.ifc", "duplex.ifc", "wall_door_columnt_rgb4x3.ifc"],
  ])("%s has IfcOpenShell's storeys, types and widths", async (name) => {
    const { metres, products } = JSON.parse(readFileSync(sharedPath("expected", "elements.json"), "utf8"))[name];
    const bytes = readFileSync(sharedPath("models", "exports", name));
    const model = await read(bytes);
    const nameOf = (id?: number) => (id && model.get(id).Name) ?? "";
    const expected = model.all("IfcDoor").map(({ $id, OverallWidth }) => {
      const { storey, type } = products[$id];
      return [nameOf(storey), nameOf(type), expect.any(String), (OverallWidth * metres).toFixed(3)];
    });
    expect(expected).not.toEqual([]);
    expect(scheduleOf(bytes)).toEqual(expected);
  });
});
