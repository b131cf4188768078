import { expect, test } from "@jest/globals";
import { setContainer } from "../../../../generated/ifc4/elements.js";
import {
  attributeFacet,
  checkSpecifications,
  defineSpecification,
  entityFacet,
  materialFacet,
  partOfFacet,
  propertyFacet,
} from "../../../../templates/ifc/ids/index.js";
import { contains, storey } from "../elements/files.js";
import { wall } from "../psets/files.js";
import { ifc4, setOf, value, WALLS } from "./models.js";

const house = () =>
  ifc4(
    "#1=IFCWALL(@,$,'North',$,$,$,$,$,$);",
    wall(2),
    storey(3),
    contains(4, "#1", 3),
    setOf(10, "#1", "Fire", "IFCPROPERTYLISTVALUE('Rating',$,(IFCLABEL('None'),IFCLABEL('T90')),$)"),
    setOf(20, "#2", "Fire", value("Rating", "IFCLABEL('T60')")),
  );

const fireWalls = defineSpecification({
  name: "Fire walls",
  identifier: "F1",
  instructions: "Ask the fire engineer",
  applicability: [WALLS],
  requirements: [
    attributeFacet({ name: "Name", field: "Name", instructions: "Use the plan's label." }),
    propertyFacet({
      propertySet: "Fire",
      baseName: "Rating",
      value: { enumeration: ["T30", "T90"] },
      field: ["Fire", "Rating"],
    }),
    propertyFacet({ propertySet: "Fire", baseName: "Smoke", cardinality: "optional", field: ["Fire", "constructor"] }),
  ],
});

test("a failure says where, what was required and found, and what to do", () => {
  const unmet = [
    { requirement: "Name must have a value", found: "no value", instructions: "Use the plan's label." },
    { requirement: 'Fire.Rating must be "T30" or "T90"', found: '"T60"' },
  ];
  const message =
    "Name must have a value; found no value. Use the plan's label. " +
    'Fire.Rating must be "T30" or "T90"; found "T60". Ask the fire engineer.';
  expect(checkSpecifications(house(), [fireWalls])).toEqual([
    {
      ...{ name: "Fire walls", identifier: "F1", instructions: "Ask the fire engineer", passed: false, applicable: 2 },
      failures: [{ id: 2, line: 9, entity: "IfcWall", globalId: "2".padStart(22, "0"), name: null, message, unmet }],
    },
  ]);
});

test("a record holds the value that matched, and only a passing entity has one", () => {
  const model = house();
  const entities = [...model.all("IfcWall"), ...model.all("IfcBuildingStorey")];
  const record = { entity: entities[0], Name: "North", Fire: { Rating: "T90", constructor: undefined } };
  expect(fireWalls.passing(model)).toEqual([record]);
  expect(entities.map(fireWalls.values)).toEqual([record, undefined, undefined]);
  expect(entities.map(fireWalls.appliesTo)).toEqual([true, true, false]);
});

test("__proto__ is a field like any other", () => {
  const applicability = [WALLS, attributeFacet({ name: "Name", field: ["__proto__", "__proto__"] })];
  const [record = {}] = defineSpecification({ name: "", applicability }).passing(house());
  expect(JSON.stringify({ ...record, entity: undefined })).toBe('{"__proto__":{"__proto__":"North"}}');
});

test.each([
  ["required", "IFCWALL", true, 0],
  ["required", "IFCSLAB", false, 0],
  ["optional", "IFCSLAB", true, 0],
  ["prohibited", "IFCSLAB", true, 0],
  ["prohibited", "IFCWALL", false, 2],
] as const)("a %s specification of %s", (cardinality, name, passed, failures) => {
  const specification = defineSpecification({ name, cardinality, applicability: [entityFacet({ name })] });
  const [result] = checkSpecifications(house(), [specification]);
  expect([result?.passed, result?.failures.length]).toEqual([passed, failures]);
  expect(result?.message !== undefined).toBe(!passed && failures === 0);
  expect(specification.passing(house())).toHaveLength((result?.applicable ?? 0) - failures);
});

test("a specification follows edits, and keeps models apart", () => {
  const [model, other] = [house(), house()];
  const placed = defineSpecification({
    name: "Placed",
    applicability: [WALLS],
    requirements: [
      partOfFacet({ entity: { name: "IFCBUILDINGSTOREY" }, field: "storey" }),
      propertyFacet({ propertySet: "Fire", baseName: "Rating", value: "T90" }),
      materialFacet({ cardinality: "prohibited" }),
    ],
  });
  const passingIds = (each: unknown) => placed.passing(each).map(({ entity }) => entity.$id);
  expect(placed.passing(model)).toMatchObject([{ storey: { $id: 3 } }]);
  for (const each of model.all("IfcWall")) setContainer(each, model.all("IfcBuildingStorey")[0]);
  for (const each of model.all("IfcPropertySingleValue")) each.NominalValue = { $type: "IfcLabel", value: "T90" };
  expect([passingIds(model), passingIds(other)]).toEqual([[1, 2], [1]]);
  model.create("IfcWall", {});
  expect(checkSpecifications(model, [placed])[0]?.failures).toMatchObject([{ line: null }]);
});

test("what is no model or entity is refused", () => {
  expect(() => fireWalls.passing({})).toThrow("Expected a model");
  const { schema, opaqueRecords } = house();
  expect(() => checkSpecifications({ schema, opaqueRecords }, [])).toThrow("from another copy of the runtime");
  expect(() => fireWalls.values({ $id: 1, $type: "IfcWall" })).toThrow(TypeError);
});
