import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../../generated/ifc2x3/index.js";
import * as psets2x3 from "../../../../generated/ifc2x3/psets.js";
import { read } from "../../../../generated/ifc4/index.js";
import { propertySet, propertySets, setProperties } from "../../../../generated/ifc4/psets.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";
import { defines, set, single, stepFile, wall } from "./files.js";

const QTO = "Qto_WallBaseQuantities";

function quantities(id: number, name: string, walls: string, lengths: Record<string, number>): string {
  const members = Object.entries(lengths).map(
    ([key, value], at) => `#${id + 2 + at}=IFCQUANTITYLENGTH('${key}',$,$,${value}.,$);`,
  );
  const ids = members.map((_, at) => `#${id + 2 + at}`);
  const record = `#${id}=IFCELEMENTQUANTITY(@,$,'${name}',$,$,(${ids}));`;
  return [record, defines(id + 1, walls, `#${id}`), ...members].join("\n");
}

function walls(...records: string[]) {
  return read(stepFile("IFC4", [wall(1), wall(2), ...records].join("\n"))).all("IfcWall");
}

test("BaseQuantities is read and written under the standard name, and keeps its own", () => {
  const [first, second] = walls(quantities(10, "BaseQuantities", "#1,#2", { Length: 5 }));
  expect(propertySet(first, QTO)).toEqual({ Length: 5 });
  setProperties(first, QTO, { Length: 6, Height: 3 });
  expect(propertySets(first)).toEqual({ BaseQuantities: { Length: 6, Height: 3 } });
  expect(propertySets(second)).toEqual({ BaseQuantities: { Length: 5 } });
});

test.each(["before", "after"])("the standard name wins when it comes %s the other", (order) => {
  const sets = [
    quantities(10, QTO, "#1", { Length: 1 }),
    quantities(20, "BaseQuantities", "#1", { Length: 2, Width: 3 }),
  ];
  const [first] = walls(...(order === "before" ? sets : sets.reverse()));
  expect(propertySet(first, QTO)).toEqual({ Length: 1, Width: 3 });
  setProperties(first, QTO, { Length: 7, Width: 8, Height: 9 });
  expect(propertySets(first)).toEqual({ [QTO]: { Length: 7, Height: 9 }, BaseQuantities: { Length: 2, Width: 8 } });
  setProperties(first, QTO, { Length: undefined });
  expect(propertySet(first, QTO)).toEqual({ Width: 8, Height: 9 });
});

test("a property set called BaseQuantities is not taken, and a new set has the standard name", () => {
  const [first] = walls(set(3, "BaseQuantities", "#4"), single(4, "Length", "IFCREAL(1.)"), defines(5, "#1", "#3"));
  expect(propertySet(first, QTO)).toBeUndefined();
  setProperties(first, QTO, { Length: 2 });
  expect(propertySets(first)).toEqual({ BaseQuantities: { Length: 1 }, [QTO]: { Length: 2 } });
});

test("IFC2X3 reads quantities too", () => {
  const records = `#1=IFCWALL(@,$,$,$,$,$,$,$);
    #2=IFCQUANTITYVOLUME('NetVolume',$,$,1.5);
    #3=IFCELEMENTQUANTITY(@,$,'BaseQuantities',$,$,(#2));
    ${defines(4, "#1", "#3")}`;
  const [first] = ifc2x3.read(stepFile("IFC2X3", records)).all("IfcWall");
  expect(psets2x3.propertySet(first, QTO)).toEqual({ NetVolume: 1.5 });
});

describeWithData("AC20-FZK-Haus.ifc", () => {
  test("has 54.48 m³ of walls", () => {
    const model = read(readFileSync(sharedPath("models", "exports", "AC20-FZK-Haus.ifc")));
    const volumes = model.all("IfcWall").map((each) => propertySet(each, QTO).NetVolume);
    expect(volumes.reduce((sum, volume) => sum + volume)).toBeCloseTo(54.48, 2);
  });
});
