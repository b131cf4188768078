import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { describeAny, describePropertySet, diagram } from "../../describe/index.js";
import { scratchFolder } from "../support/scratch.js";

const ifc4 = { schema: "ifc4" };

test("a property set has what it applies to, and its properties in order", async () => {
  const { properties, ...set } = await describePropertySet("PSET_WALLCOMMON", ifc4);
  expect(set).toEqual({
    schema: "IFC4",
    name: "Pset_WallCommon",
    kind: "propertySet",
    templateType: "PSET_TYPEDRIVENOVERRIDE",
    applicableTo: [{ entity: "IfcWall" }, { entity: "IfcWallType" }],
  });
  expect(properties.slice(0, 2)).toEqual([
    { name: "Reference", kind: "single", type: "IfcIdentifier" },
    { name: "Status", kind: "enumerated", type: "IfcLabel", items: expect.arrayContaining(["NEW", "DEMOLISH"]) },
  ]);
});

test.each([
  ["Qto_WallBaseQuantities", "quantitySet", { name: "NetVolume", kind: "quantity", type: "IfcVolumeMeasure" }],
  [
    "Pset_MaterialWoodBasedBeam",
    "propertySet",
    {
      name: "InPlane",
      kind: "complex",
      properties: expect.arrayContaining([expect.objectContaining({ name: "YoungModulus" })]),
    },
  ],
])("%s is a %s", async (name, kind, property) => {
  const properties = expect.arrayContaining([expect.objectContaining(property)]);
  expect(await describeAny(name, ifc4)).toMatchObject({ kind, properties });
});

test("changing a description changes no template", async () => {
  (await describePropertySet("Pset_WallCommon", ifc4)).applicableTo.length = 0;
  expect((await describePropertySet("Pset_WallCommon", ifc4)).applicableTo).toHaveLength(2);
});

test.each([
  ["Pset_WallComon", /no property or quantity set "Pset_WallComon". Did you mean Pset_WallCommon\b/],
  ["WallCommon", /Did you mean Pset_WallCommon\b/],
  ["Pset_ElementKinematics", /It is in IFC4X3: try --schema ifc4x3./],
])("%s gets a hint", async (name, message) => {
  await expect(describeAny(name, ifc4)).rejects.toThrow(message);
});

test("a set has no diagram, and a schema of one's own has no sets", async () => {
  await expect(diagram("Pset_WallCommon", ifc4)).rejects.toThrow("That is a property set, which has no diagram.");
  const schema = join(scratchFolder({ "s.exp": "SCHEMA s; ENTITY e; END_ENTITY; END_SCHEMA;" }), "s.exp");
  await expect(describeAny("Pset_WallCommon", { schema })).rejects.toThrow("Only the releases have standard sets.");
});
