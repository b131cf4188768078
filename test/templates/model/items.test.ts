import { expect, test } from "@jest/globals";
import { createModel } from "../../../generated/ifc4/index.js";

test("an optional aggregate is set by its first item and unset with its last", () => {
  const model = createModel();
  const person = model.create("IfcPerson", {});
  model.add(person, "MiddleNames", "a", "b");
  model.add(person, "MiddleNames", "a");
  const snapshot = person.MiddleNames;
  model.discard(person, "MiddleNames", "a", "absent");
  expect([snapshot, person.MiddleNames, Object.isFrozen(snapshot)]).toEqual([["a", "b", "a"], ["b"], true]);
  model.discard(person, "MiddleNames", "b");
  expect(person.MiddleNames).toBeUndefined();
});

test("nested items are copied and compared by value, and derived values follow", () => {
  const model = createModel();
  const Coordinates = model.create("IfcCartesianPointList3D", { CoordList: [[0, 0, 0]] });
  const mesh = model.create("IfcTriangulatedFaceSet", { Coordinates, CoordIndex: [[1, 1, 1]] });
  const triangle = [1, 2, 3];
  model.add(mesh, "CoordIndex", triangle);
  triangle[0] = 9;
  expect(mesh.NumberOfTriangles).toBe(2);
  model.discard(mesh, "CoordIndex", [1, 1, 1]);
  expect([mesh.CoordIndex, mesh.NumberOfTriangles]).toEqual([[[1, 2, 3]], 1]);
});

// Quadratic work would take minutes here.
test("a relationship grows to 100,000 members and is emptied again, one at a time", () => {
  const model = createModel();
  const [group, ...walls] = Array.from({ length: 100_001 }, () => model.create("IfcWall", { GlobalId: "" }));
  const parts = model.create("IfcRelAggregates", { RelatingObject: group, RelatedObjects: [walls[0]] });
  const related = walls.filter((wall) => {
    model.add(parts, "RelatedObjects", wall, wall);
    return wall.Decomposes[0]?.RelatingObject === group;
  });
  expect([related.length, parts.RelatedObjects.length]).toEqual([100_000, 100_000]);
  for (const wall of walls.slice(50_000)) model.discard(parts, "RelatedObjects", wall);
  for (const wall of walls) model.remove(wall, { detach: true });
  expect([model.size, group.IsDecomposedBy]).toEqual([1, []]);
});
