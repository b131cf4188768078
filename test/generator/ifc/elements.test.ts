import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { generate } from "../../../index.js";
import * as whole from "../../../releases/any-elements.js";
import { checkoutFolder, typeErrors } from "../../support/bindings.js";
import { describeWithSchemas, schemaDir } from "../../support/shared-data.js";
import { stepFile } from "../../templates/ifc/psets/files.js";

test.each(["ifc2x3", "ifc4", "ifc4x3"])("%s has the functions that `any` has", async (release) => {
  expect(Object.keys(await import(`../../../generated/${release}/elements.ts`))).toEqual(Object.keys(whole));
});

describeWithSchemas("--only", () => {
  test("keeps the functions whose entities it keeps, with the copy of the runtime that they need", async () => {
    const out = checkoutFolder();
    await generate({
      schemas: ["ifc4"],
      schemaDir,
      out,
      only: ["IfcDoor", "IfcProject", "IfcNamedUnit"],
      format: false,
    });
    const path = join(out, "ifc4", "elements.ts");
    expect(typeErrors([path])).toEqual([]);
    const [elements, { read }] = [await import(path), await import(join(out, "ifc4", "index.ts"))];
    const missing = Object.keys(whole).filter((name) => !(name in elements));
    expect(missing.sort()).toEqual(["classificationsOf", "groupsOf", "materialsOf", "placementOf"]);

    const records = `#1=IFCDOOR(@,$,$,$,$,$,$,$,$,$,.GATE.,$,$);
      #2=IFCBUILDINGSTOREY(@,$,'Ground',$,$,$,$,$,$,$);
      #3=IFCDOORTYPE(@,$,'T',$,$,$,$,$,$,.TRAPDOOR.,.NOTDEFINED.,$,$);`;
    const model = read(stepFile("IFC4", records));
    const door = model.get(1);
    elements.setContainer(door, model.get(2));
    expect([elements.containerOf(door).Name, elements.predefinedTypeOf(door)]).toEqual(["Ground", "GATE"]);
    elements.setTypeObject(door, model.get(3));
    expect(() => elements.predefinedTypeOf(door)).toThrow("IfcDoorType #3 cannot be read, because --only");
  }, 300_000);
});
