import { expect, test } from "@jest/globals";
import * as ifc2x3 from "../../../generated/ifc2x3/index.js";
import { createModel, isA } from "../../../generated/ifc4/index.js";

const ids = (entities) => entities.map(({ $id }) => $id);

test("get gives the same object each time, and all a snapshot in order with subtypes", () => {
  const model = createModel();
  const made = ["IfcWallStandardCase", "IfcSlab", "IfcWall", "IfcWallStandardCase"].map((name) =>
    model.create(name, {}),
  );
  const walls = model.all("IfcWall");
  model.create("IfcWall", {});
  expect([ids(walls), ids(model.all("IfcWall")), model.size]).toEqual([[1, 3, 4], [1, 3, 4, 5], 5]);
  expect(model.get(2)).toBe(made[1]);
  expect([0, 6, -1, 1.5, NaN].map((id) => model.get(id))).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test("a name that is no entity, or an abstract one, is refused", () => {
  const model = createModel();
  expect(() => model.all("IFCWALL")).toThrow('IFC4 has no entity "IFCWALL"; did you mean IfcWall?');
  expect(() => model.create("IfcElement", {})).toThrow("IfcElement is abstract");
});

test.each([
  [null, "null"],
  [7, "7"],
  ["Wall", '"Wall"'],
  [[], "an array"],
])("attributes given as %j are refused, and nothing is created", (given, described) => {
  const model = createModel();
  expect(() => model.create("IfcWall", given)).toThrow(`IfcWall: expected an object of attributes, got ${described}`);
  expect([...model.all("IfcWall")]).toEqual([]);
});

test("isA knows supertypes and selects, and tells releases apart", () => {
  const wall = createModel().create("IfcWall", {});
  expect(
    ["IfcWall", "IfcRoot", "IfcProductSelect", "IfcSlab", "IfcWallStandardCase"].map((name) => isA(wall, name)),
  ).toEqual([true, true, true, false, false]);
  expect(ifc2x3.isA(wall, "IfcWall")).toBe(false);
});

test("an inverse is a snapshot in file order, whether it has few referrers or many", () => {
  const model = createModel();
  const [wall, other] = [model.create("IfcWall", {}), model.create("IfcWall", {})];
  const RelatingMaterial = model.create("IfcMaterial", { Name: "brick" });
  const links = Array.from({ length: 40 }, () =>
    model.create("IfcRelAssociatesMaterial", { RelatedObjects: [other], RelatingMaterial }),
  );
  const before = wall.HasAssociations;
  links.toReversed().forEach((link, moved) => {
    link.RelatedObjects = [wall];
    expect([ids(wall.HasAssociations), other.HasAssociations.length]).toEqual([
      ids(links.slice(39 - moved)),
      39 - moved,
    ]);
  });
  expect(before).toEqual([]);
});
