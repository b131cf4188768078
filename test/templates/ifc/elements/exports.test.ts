import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import * as elements from "../../../../releases/any-elements.js";
import { read } from "../../../../releases/any.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";

const EXPORTS = [
  ...["AC20-FZK-Haus.ifc", "IfcOpenHouse_IFC4.ifc", "Office_A_20110811.ifc"],
  ...["SampleHouse4.ifc", "duplex.ifc", "wall_door_columnt_rgb4x3.ifc"],
];

function answersFor(product) {
  const matrix = elements.placementOf(product);
  const some = (entities) => (entities.length === 0 ? undefined : entities.map(({ $id }) => $id));
  return {
    type: elements.typeObjectOf(product)?.$id,
    parent: elements.parentOf(product)?.$id,
    storey: elements.containerOf(product, "IfcBuildingStorey")?.$id,
    materials: some(elements.materialsOf(product).map(({ material }) => material)),
    classifications: some(elements.classificationsOf(product).map(({ reference }) => reference)),
    placement: matrix && [...matrix.slice(12, 15), ...matrix.slice(0, 3)],
  };
}

/** The answers have nine significant digits. */
function nearly(value: number) {
  return expect.closeTo(value, 8 - Math.ceil(Math.log10(Math.max(1, Math.abs(value)))));
}

describeWithData("IfcOpenShell's answers", () => {
  test.each(EXPORTS)("%s", async (name) => {
    const { metres, radians, products } = JSON.parse(readFileSync(sharedPath("expected", "elements.json"), "utf8"))[
      name
    ];
    const model = await read(readFileSync(join(sharedPath("models", "exports"), name)));
    expect(elements.toSI(model, "IfcLengthMeasure", 1)).toBeCloseTo(metres, 12);
    expect(elements.toSI(model, "IfcPlaneAngleMeasure", 1)).toBeCloseTo(radians, 12);
    const all = model.all("IfcProduct");
    expect(all.map(({ $id }) => String($id)).sort()).toEqual(Object.keys(products).sort());
    for (const product of all) {
      const { $id } = product;
      const expected = { ...products[$id], placement: products[$id].placement?.map(nearly) };
      expect({ $id, ...answersFor(product) }).toEqual({ $id, ...expected });
      expect(elements.byGlobalId(model, product.GlobalId)).toBe(product);
    }
  });
});
