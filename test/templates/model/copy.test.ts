import { expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../generated/ifc2x3/index.js";
import { copy, createModel, read, write } from "../../../generated/ifc4/index.js";
import { valuesIn } from "../step/writer/contents.js";

function source() {
  const model = createModel();
  const Location = model.create("IfcCartesianPoint", { Coordinates: [1, 2, 3] });
  const RelativePlacement = model.create("IfcAxis2Placement3D", { Location });
  const ObjectPlacement = model.create("IfcLocalPlacement", { RelativePlacement });
  const [wall, slab] = ["IfcWall", "IfcSlab"].map((name) => model.create(name, { ObjectPlacement }));
  const parts = model.create("IfcRelAggregates", { RelatingObject: slab, RelatedObjects: [wall] });
  return { model, wall, slab, parts, RelativePlacement, ObjectPlacement };
}

test("what several calls share is copied once, and inverses follow", () => {
  const { model, wall, slab, parts } = source();
  const target = createModel();
  const copied = copy(wall, target);
  expect([target.size, copied.Decomposes]).toEqual([4, []]);
  expect(copy(slab, target).ObjectPlacement).toBe(copied.ObjectPlacement);
  expect(copy(parts, target)).toBe(copied.Decomposes[0]);
  expect(copy(wall, target)).toBe(copied);
  expect(valuesIn(target)).toEqual(valuesIn(model));
});

test("a GlobalId is replaced only while the target has it", () => {
  const { model, wall } = source();
  const target = read(write(model));
  const twin = copy(wall, target);
  expect(twin.GlobalId).not.toBe(wall.GlobalId);
  for (const each of target.all("IfcWall")) target.remove(each, { detach: true });
  expect(copy(wall, target).GlobalId).toBe(wall.GlobalId);
});

test("a cycle of 50,000 placements is copied", () => {
  const { model, RelativePlacement, ObjectPlacement: first } = source();
  let last = first;
  for (let count = 1; count < 50_000; count++) {
    last = model.create("IfcLocalPlacement", { RelativePlacement, PlacementRelTo: last });
  }
  first.PlacementRelTo = last;
  const target = createModel();
  expect(copy(first, target).PlacementRelTo === copy(last, target)).toBe(true);
  expect(target.size).toBe(50_002);
});

test("a computed value becomes an instance", () => {
  const { model, RelativePlacement } = source();
  RelativePlacement.RefDirection = copy(RelativePlacement.P[0], model);
  expect(read(write(model)).all("IfcDirection")[0].DirectionRatios).toEqual([1, 0, 0]);
});

test("another release, the same model and a removed entity are refused", () => {
  const { model, wall, parts } = source();
  model.remove(parts);
  expect(() => copy(wall, ifc2x3.createModel())).toThrow("other bindings (IFC4) than this model's (IFC2X3)");
  expect(() => copy(wall, model)).toThrow("IfcWall #4 is in this model already");
  expect(() => copy(parts, createModel())).toThrow("IfcRelAggregates #6 was removed");
});
