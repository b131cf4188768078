import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { copy, createModel, read, write } from "../../../generated/ifc4/index.js";
import { forEachReference, valuesOf } from "../../../templates/model/instance.js";
import { instancesOf, valuesIn } from "../step/writer/contents.js";

const ids = (entities) => entities.map(({ $id }) => $id);

/** Enough walls and relationships that both the short and the long forms of lists and indexes are used. */
function populated() {
  const model = createModel();
  const walls = Array.from({ length: 20 }, () => model.create("IfcWall", {}));
  const property = model.create("IfcPropertySingleValue", { Name: "p" });
  const sets = [1, 2, 3].map(() => model.create("IfcPropertySet", { HasProperties: [property] }));
  for (const wall of walls) model.create("IfcRelAggregates", { RelatingObject: walls[0], RelatedObjects: [wall] });
  const RelatingPropertyDefinition = { $type: "IfcPropertySetDefinitionSet", value: sets };
  model.create("IfcRelDefinesByProperties", { RelatedObjects: walls, RelatingPropertyDefinition });
  model.create("IfcRelNests", { RelatingObject: walls[1], RelatedObjects: [...walls, walls[2]] });
  model.create("IfcWallType", { PredefinedType: "SHEAR", HasPropertySets: sets.slice(1) });
  return model;
}

/** Each edit picks its entities among those of a name, and is skipped where none is left. */
const EDITS = [
  [[], (model) => model.create("IfcWall", {})],
  [["IfcWall", "IfcWall"], (model, a, b) => model.create("IfcRelNests", { RelatingObject: a, RelatedObjects: [b, b] })],
  [["IfcRelAggregates", "IfcWall"], (_, parts, wall) => (parts.RelatingObject = wall)],
  [["IfcRelNests", "IfcWall", "IfcWall"], (_, nest, ...walls) => (nest.RelatedObjects = walls)],
  [["IfcRelDecomposes", "IfcWall"], (model, parts, wall) => model.add(parts, "RelatedObjects", wall)],
  [["IfcRelNests", "IfcWall"], (model, nest, wall) => model.add(nest, "RelatedObjects", wall)],
  [["IfcWallType", "IfcPropertySet"], (model, type, set) => model.add(type, "HasPropertySets", set)],
  [["IfcWallType", "IfcPropertySet"], (model, type, set) => model.discard(type, "HasPropertySets", set)],
  [
    ["IfcRelNests", "IfcWall"],
    (model, nest, wall) =>
      nest.RelatedObjects.some((each) => each !== wall) && model.discard(nest, "RelatedObjects", wall),
  ],
  [["IfcRelationship"], (model, relationship) => model.remove(relationship)],
  [["IfcWall"], (model, wall) => model.remove(wall, { detach: true })],
  [["IfcPropertySet"], (model, set) => model.remove(set, { detach: true })],
  [[], (model) => copy(populated().all("IfcRelAggregates")[3], model)],
] as const;

function expectTrueIndexes(model): void {
  const instances = instancesOf(model);
  const links = instances.flatMap((referrer) =>
    referrer.$kind.layout.slots.flatMap(({ key, position }) => {
      const targets = new Set();
      forEachReference(valuesOf(referrer)[position], (target) => targets.add(target));
      return [...targets].map((target) => ({ referrer, key, target }));
    }),
  );
  const served = [];
  const scanned = [];
  for (const instance of instances) {
    const own = links.filter(({ target }) => target === instance);
    served.push(ids(model.referrers(instance)));
    scanned.push([...new Set(ids(own.map(({ referrer }) => referrer)))]);
    for (const { name, inverse } of instance.$kind.layout.members.filter((member) => member.inverse)) {
      const through = own.filter(
        (link) => link.key === inverse.attribute && link.referrer.$kind.layout.lineage.has(inverse.entity),
      );
      served.push(ids(instance[name]));
      scanned.push(ids(through.map(({ referrer }) => referrer)));
    }
  }
  expect(JSON.stringify(served)).toBe(JSON.stringify(scanned));
}

test("after random edits every inverse equals a scan, and a save has the same values", () => {
  const steps = fc.array(
    fc.record({
      edit: fc.nat(EDITS.length - 1),
      picks: fc.array(fc.nat(99), { minLength: 3, maxLength: 3 }),
      check: fc.nat(7),
    }),
    { minLength: 10, maxLength: 40 },
  );
  const property = fc.property(fc.boolean(), steps, (isRead, chosen) => {
    const model = isRead ? read(write(populated())) : populated();
    for (const { edit, picks, check } of chosen) {
      const [names, apply] = EDITS[edit];
      const entities = names.map((name, index) => model.all(name)[picks[index] % model.all(name).length]);
      if (!entities.includes(undefined)) apply(model, ...entities);
      // Only now and then, so that indexes are also built after edits.
      if (check === 0) expectTrueIndexes(model);
    }
    expectTrueIndexes(model);
    expect(valuesIn(read(write(model), { strict: true }))).toEqual(valuesIn(model));
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});
