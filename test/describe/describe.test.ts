import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { describe, type EntityDescription } from "../../describe/index.js";
import { plainName } from "../../generator/naming/plain-name.js";
import { scratchFolder } from "../support/scratch.js";

async function entity(name: string, schema: string): Promise<EntityDescription> {
  const description = await describe(name, { schema });
  if (description.kind !== "entity") throw new Error(`${name} is no entity`);
  return description;
}

test("IfcDamperType has what its page in the specification has", async () => {
  const damper = await entity("IFCDAMPERTYPE", "ifc4x3");
  expect(damper).toMatchObject({
    name: "IfcDamperType",
    plainName: "Damper Type",
    link: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcDamperType.htm",
    abstract: false,
    directSupertypes: ["IfcFlowControllerType"],
    subtypes: [],
    since: "IFC4",
  });
  expect(damper.supertypes.join(" ")).toBe(
    "IfcRoot IfcObjectDefinition IfcTypeObject IfcTypeProduct IfcElementType IfcDistributionElementType " +
      "IfcDistributionFlowElementType IfcFlowControllerType",
  );
  expect(damper.attributes.flatMap(({ position, name }) => (position ? `${position}${name}` : [])).join(" ")).toBe(
    "1GlobalId 2OwnerHistory 3Name 4Description 5ApplicableOccurrence 6HasPropertySets 7RepresentationMaps 8Tag " +
      "9ElementType 10PredefinedType",
  );
  expect(damper.attributes.find(({ name }) => name === "Types")).toEqual({
    name: "Types",
    owner: "IfcTypeObject",
    kind: "inverse",
    type: "SET [0:1] OF IfcRelDefinesByType",
    optional: false,
    cardinality: { min: 0, max: 1 },
    inverseOf: "IfcRelDefinesByType.RelatingType",
  });
  expect(damper.rules.at(0)).toEqual({
    name: "IfcRoot.UR1",
    kind: "unique",
    attributes: ["IfcRoot.GlobalId"],
    requirement: expect.stringContaining("GlobalId"),
  });
  expect(damper.rules.at(-1)).toEqual({
    name: "IfcDamperType.CorrectPredefinedType",
    kind: "where",
    requirement: expect.stringContaining("ElementType"),
  });
  expect(damper.inverseCounts).toContainEqual({
    name: "IfcTypeObject.Types",
    kind: "inverse",
    requirement: expect.stringContaining("IfcRelDefinesByType"),
  });
  expect(damper.propertySets).toContain("Pset_DamperTypeCommon");
});

test("IfcVibrationDamper is new, and has the sets of its supertypes", async () => {
  const { propertySets, changes } = await entity("IfcVibrationDamper", "ifc4x3");
  expect(propertySets).toEqual(expect.arrayContaining(["Pset_ElementKinematics", "Qto_BodyGeometryValidation"]));
  expect(propertySets).not.toContain("Pset_DamperTypeCommon");
  expect(changes).toMatchObject([{ kind: "entity", change: "added" }]);
});

test("an attribute that a subtype derives keeps its position, and the first release has no history", async () => {
  const unit = await entity("IfcSIUnit", "ifc2x3");
  expect(unit.attributes[0]).toMatchObject({
    name: "Dimensions",
    kind: "derived",
    position: 1,
    redeclaredBy: "IfcSIUnit",
  });
  expect([unit.since, unit.changes]).toEqual([undefined, []]);
});

const SCHEMA = `SCHEMA plant;
TYPE size = REAL; WHERE finite : SELF < 1.E9; END_TYPE;
TYPE bore = size; WHERE positive : SELF > 0; END_TYPE;
TYPE medium = ENUMERATION OF (water, steam); END_TYPE;
TYPE reading = SELECT (bore, medium); END_TYPE;
ENTITY pipe; bores : LIST [1:2] OF bore; END_ENTITY;
END_SCHEMA;`;

test.each([
  [
    "BORE",
    {
      kind: "defined",
      underlying: ["size", "REAL"],
      rules: [{ name: "size.finite" }, { name: "bore.positive", requirement: expect.stringMatching(/\b0\b/) }],
      usedBy: ["pipe.bores", "reading"],
    },
  ],
  ["medium", { kind: "enumeration", items: ["water", "steam"] }],
  ["reading", { kind: "select", members: ["bore", "medium"], usedBy: [] }],
  ["pipe", { schema: "plant", attributes: [{ cardinality: { min: 1, max: 2 } }], propertySets: [], changes: [] }],
])("%s in a schema of one's own", async (name, expected) => {
  const schema = join(scratchFolder({ "plant.exp": SCHEMA }), "plant.exp");
  expect(await describe(name, { schema })).toMatchObject(expected);
});

test.each([
  ["IfcDampr", /no entity or type "IfcDampr". Did you mean IfcDamper\b/],
  ["damper type", /Did you mean IfcDamperType\b/],
  ["IfcProxy", /It is in IFC2X3 and IFC4: try --schema ifc4. In IFC4X3: Use IfcBuildingElementProxy.$/],
  ["IfcBuildingElement", /Here it is called IfcBuiltElement.$/],
  ["IfcDotProduct", /That is a function.$/],
  ["constructor", /no entity or type "constructor".$/],
])("%s gets a hint", async (name, message) => {
  await expect(describe(name, { schema: "ifc4x3" })).rejects.toThrow(message);
});

test.each([
  ["IfcSIUnit", "SI Unit"],
  ["IfcAxis2Placement3D", "Axis 2 Placement 3D"],
  ["IfcRelSpaceBoundary2ndLevel", "Rel Space Boundary 2nd Level"],
  ["IfcCartesianTransformationOperator3DnonUniform", "Cartesian Transformation Operator 3D Non Uniform"],
  ["axis2_placement_3d", "Axis 2 Placement 3D"],
])("the plain name of %s", (name, plain) => {
  expect(plainName(name)).toBe(plain);
});
