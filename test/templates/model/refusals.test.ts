import { expect, test } from "@jest/globals";
import { createModel, globalIdFromUuid, newGlobalId, uuidFromGlobalId } from "../../../generated/ifc4/index.js";
import { validate } from "../../../generated/ifc4/rules.js";
import { checkoutFolder } from "../../support/bindings.js";
import { programErrors } from "../../support/snippets.js";
import { saved } from "../step/writer/contents.js";

function scene() {
  const model = createModel();
  const [wall, slab, gone] = ["IfcWall", "IfcSlab", "IfcWall"].map((name) => model.create(name, {}));
  const point = model.create("IfcCartesianPoint", { Coordinates: [0, 0, 0] });
  const parts = model.create("IfcRelAggregates", { RelatingObject: slab, RelatedObjects: [wall] });
  model.remove(gone);
  return { model, wall, slab, gone, point, parts, foreign: createModel().create("IfcWall", {}) };
}

test.each<[string, (given: ReturnType<typeof scene>) => unknown]>([
  ["IfcWall #1.Name: expected IfcLabel (STRING), got 5", ({ wall }) => (wall.Name = 5)],
  ["IfcWall #1.GlobalId is required", ({ wall }) => (wall.GlobalId = undefined)],
  ["#4.Coordinates[1]: expected IfcLengthMeasure (REAL), got NaN", ({ point }) => (point.Coordinates = [0, NaN])],
  ["IfcBuildingStorey.Elevation: expected", ({ model }) => model.create("IfcBuildingStorey", { Elevation: Infinity })],
  [
    "IfcSite.RefLatitude[0]: expected INTEGER, got 1.5",
    ({ model }) => model.create("IfcSite", { RefLatitude: [1.5, 0, 0] }),
  ],
  ["takes at least 1 items, got 0", ({ parts }) => (parts.RelatedObjects = [])],
  ["#5.RelatingObject: IfcWall #3 was removed", ({ parts, gone }) => (parts.RelatingObject = gone)],
  ["IfcWall #3.Name: IfcWall #3 was removed", ({ gone }) => (gone.Name = "")],
  ["remove: IfcWall #3 was removed", ({ model, gone }) => model.remove(gone)],
  ["remove: IfcWall #1 belongs to another model", ({ model, foreign }) => model.remove(foreign)],
  ["referrers: undefined is not an entity", ({ model }) => model.referrers(undefined)],
  ["belongs to another model", ({ model, parts, slab, foreign }) => model.add(parts, "RelatedObjects", slab, foreign)],
  [
    "#5.RelatedObjects: expected IfcObjectDefinition",
    ({ model, parts, point }) => model.add(parts, "RelatedObjects", point),
  ],
  ["takes 1 to 3 items, got 4", ({ model, point }) => model.add(point, "Coordinates", 1)],
  ["takes at least 1 items, got 0", ({ model, parts, wall }) => model.discard(parts, "RelatedObjects", wall)],
  ["IfcWall #1.Name is not an aggregate", ({ model, wall }) => model.add(wall, "Name", "")],
  ["IfcWall #1.Decomposes is an inverse", ({ model, wall, parts }) => model.add(wall, "Decomposes", parts)],
  ["not extensible", ({ parts, slab }) => parts.RelatedObjects.push(slab)],
  ["Cannot remove IfcWall #1: it is referred to by IfcRelAggregates #5.", ({ model, wall }) => model.remove(wall)],
])("%s, and the model is unchanged", (message, edit) => {
  const given = scene();
  const before = saved(given.model);
  expect(() => edit(given)).toThrow(message);
  expect([saved(given.model), given.slab.Decomposes.length]).toEqual([before, 0]);
});

test("what fits the types but breaks the schema is left to validate", () => {
  const { model, wall, slab, parts } = scene();
  wall.Name = "x".repeat(256);
  slab.GlobalId = "short";
  parts.RelatedObjects = [wall, wall];
  const found = validate(model).filter(({ kind }) => kind === "attribute");
  expect([...new Set(found.map(({ attribute }) => attribute))]).toEqual(["Name", "GlobalId", "RelatedObjects"]);
});

test("add and discard take only stored aggregates and their items", () => {
  const program = `
    import { copy, createModel, type IfcRelAssociates, type IfcWall } from "ifc-bindgen/ifc4";
    const model = createModel();
    const wall = model.create("IfcWall", {});
    const point = model.create("IfcCartesianPoint", { Coordinates: [0] });
    const parts = model.create("IfcRelAggregates", { RelatingObject: wall, RelatedObjects: [wall] });
    declare const abstract: IfcRelAssociates;
    model.add(abstract, "RelatedObjects", wall);
    model.add(point, "Coordinates", 1, 2);
    model.discard(model.create("IfcPerson", {}), "MiddleNames", "Jo");
    export const copied: IfcWall = copy(wall, createModel());
    // @ts-expect-error
    model.add(parts, "RelatedObjects", point);
    // @ts-expect-error
    model.add(wall, "Decomposes", parts);
    // @ts-expect-error
    model.discard(wall, "Name");
    // @ts-expect-error
    model.header = { author: "Ann" };`;
  expect(programErrors([`${checkoutFolder({ "use.ts": program })}/use.ts`])).toEqual([]);
});

test("GlobalIds and UUIDs convert both ways", () => {
  expect(globalIdFromUuid("FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF")).toBe(`3${"$".repeat(21)}`);
  expect(uuidFromGlobalId(`${"0".repeat(20)}1_`)).toBe("00000000-0000-0000-0000-00000000007e");
  const fresh = newGlobalId();
  expect(uuidFromGlobalId(fresh)).toMatch(/^.{14}4.{4}[89ab]/);
  expect(globalIdFromUuid(uuidFromGlobalId(fresh))).toBe(fresh);
  expect(() => uuidFromGlobalId("4".repeat(22))).toThrow("is not a GlobalId");
  expect(() => globalIdFromUuid(fresh)).toThrow("is not a UUID");
});

test("the header cannot name another schema than the records have", () => {
  expect(() => createModel({ header: { schemaIdentifiers: ["IFC2X3"] } })).toThrow("must name IFC4");
  expect(createModel({ header: { schemaIdentifiers: ["IFC4_ADD2"] } }).header.schemaIdentifiers).toEqual(["IFC4_ADD2"]);
});
