import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import * as elements from "../../../../releases/any-elements.js";
import { read, validate, write } from "../../../../releases/any.js";
import { stepFile } from "../psets/files.js";
import { ids } from "./files.js";

const SCHEMAS = ["IFC2X3", "IFC4", "IFC4X3_ADD2"];
const OBJECTS =
  `IfcProject IfcSite IfcBuilding IfcBuildingStorey IfcSpace IfcSpatialZone IfcWall IfcWall IfcWallStandardCase
  IfcWallElementedCase IfcSlabElementedCase IfcDoor IfcRoof IfcStair IfcOpeningElement IfcElementAssembly IfcTask IfcGroup
  IfcAnnotation IfcWallType IfcWallType IfcDoorType IfcDoorStyle IfcSpaceType IfcTypeObject IfcTypeProduct`.split(
    /\s+/,
  );

/** Records whose other attributes are unset. Those faults are there before each edit, and only new ones count. */
async function modelOf(schema: string, names: string[]) {
  const { entities } = (await read(stepFile(schema, ""))).schema;
  const records = names
    .filter((name) => name in entities && !entities[name].abstract)
    .map((name, index) => `#${index + 2}=${name.toUpperCase()}(@,#1,'Name');`);
  return read(stepFile(schema, ["#1=IFCOWNERHISTORY($,$,$,$,$,$,$,0);", ...records].join("\n")));
}

async function findings(subject): Promise<string[]> {
  return (await validate(subject)).map(({ id, rule, message }) => `#${id} ${rule ?? message}`);
}

const SETTERS = [
  { set: elements.setTypeObject, of: "IfcObject", to: "IfcTypeObject", relationship: "IfcRelDefinesByType" },
  { set: elements.setContainer, of: "IfcProduct", to: "IfcProduct", relationship: "IfcRelContainedInSpatialStructure" },
  { set: elements.setWhole, of: "IfcObjectDefinition", to: "IfcObjectDefinition", relationship: "IfcRelAggregates" },
];

describe.each(SCHEMAS)("%s", (schema) => {
  test("a random edit takes effect and adds no finding or cycle, or it throws and changes nothing", async () => {
    const model = await modelOf(schema, OBJECTS);
    const [OwnerHistory] = model.all("IfcOwnerHistory");
    const [nesting, nested] = model.all("IfcWall");
    model.create("IfcRelNests", { OwnerHistory, RelatingObject: nesting, RelatedObjects: [nested] });
    let before = await findings(model);
    let done = 0;
    const edits = fc.sample(fc.array(fc.noBias(fc.nat()), { minLength: 3, maxLength: 3 }), { seed: 13, numRuns: 600 });
    for (const [setter, subject, choice] of edits) {
      const { set, of, to, relationship } = SETTERS[setter % SETTERS.length];
      const [objects, targets] = [model.all(of), [...model.all(to), undefined, undefined, undefined]];
      const [object, target] = [objects[subject % objects.length], targets[choice % targets.length]];
      const saved = Buffer.from(write(model)).toString();
      try {
        set(object, target);
      } catch (error) {
        expect(error.message).toMatch(/^set\w+\(Ifc\w+ #\d+, /);
        expect(Buffer.from(write(model)).toString()).toBe(saved);
        continue;
      }
      done++;
      const relating = model
        .all(relationship)
        .filter((each) => (each.RelatedObjects ?? each.RelatedElements).includes(object))
        .map((each) => each.RelatingType ?? each.RelatingStructure ?? each.RelatingObject);
      expect(ids(relating)).toEqual(target ? [target.$id] : []);
      const ancestors = new Set([object]);
      for (const each of ancestors) if (elements.parentOf(each)) ancestors.add(elements.parentOf(each));
      expect(elements.parentOf([...ancestors].at(-1))).toBeUndefined();
      const after = await findings(model);
      expect(after.filter((each) => !before.includes(each))).toEqual([]);
      before = after;
    }
    expect(done).toBeGreaterThan(200);
    expect(await findings(await read(write(model)))).toHaveLength(before.length);
  });

  test("no object takes a type that a rule forbids it, and each element takes its own", async () => {
    const { entities } = (await modelOf(schema, [])).schema;
    const model = await modelOf(
      schema,
      Object.keys(entities).filter((name) => `${name}Type` in entities || /Type$|Case$/.test(name)),
    );
    const types = new Map(model.all("IfcTypeObject").map((type) => [type.$type, type]));
    const general = model.create("IfcTypeObject", { Name: "Any", OwnerHistory: model.get(1) });
    for (const object of model.all("IfcObject")) {
      const before = await findings(object);
      try {
        elements.setTypeObject(object, general);
      } catch (error) {
        expect(error.message).toMatch(/its type must be an Ifc\w+Type$/);
      }
      expect(await findings(object)).toEqual(before);
      elements.setTypeObject(object, types.get(`${object.$type.replace(/(Standard|Elemented)Case$/, "")}Type`));
      expect(await findings(object)).toEqual(before);
    }
  });
});

test("IFC2X3's stair has either a representation or parts", async () => {
  const records = "#1=IFCSTAIR(@,$,$,$,$,$,#2);\n#2=IFCPRODUCTDEFINITIONSHAPE($,$,$);\n#3=IFCSTAIRFLIGHT(@);";
  const model = await read(stepFile("IFC2X3", records));
  expect(() => elements.setWhole(model.get(3), model.get(1))).toThrow("an IfcStair with a Representation");
});
