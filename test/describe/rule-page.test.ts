import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { describe, describeAny, describeRule, diagram } from "../../describe/index.js";
import { scratchFolder } from "../support/scratch.js";

const PLANT = `SCHEMA plant;
TYPE size = REAL; WHERE finite : SELF < 1000; END_TYPE;
TYPE bore = size; END_TYPE;
ENTITY item; tag : STRING; UNIQUE tag; WHERE tag <> ''; ok : tag <> 'x'; END_ENTITY;
ENTITY pipe SUBTYPE OF (item); n : INTEGER; WHERE ok : n > 1; bend_ok : n > 2; END_ENTITY;
ENTITY pipe_bend SUBTYPE OF (pipe); WHERE ok : n > 3; END_ENTITY;
ENTITY hose SUBTYPE OF (pipe); END_ENTITY;
RULE stock FOR (pipe); WHERE some : SIZEOF(pipe) > 0; few : SIZEOF(pipe) < 9; END_RULE;
END_SCHEMA;`;
const plant = { schema: join(scratchFolder({ "plant.exp": PLANT }), "plant.exp") };
const ifc4 = { schema: "ifc4" };

test("a rule has its sentence and its owner's page", async () => {
  const [name, requirement] = ["IfcPolyline.SameDim", "All Points must have the same Dim as the first."];
  expect(await describeRule(name, { schema: "ifc4x3" })).toEqual({
    schema: "IFC4X3",
    name,
    kind: "rule",
    owner: "IfcPolyline",
    link: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPolyline.htm",
    requirement,
    rules: [{ name, kind: "where", requirement }],
  });
});

test.each([
  ["ifcshapemodel.wr11", ifc4, ["where IfcShapeModel.WR11"]],
  ["IfcShapeModel_WR11", ifc4, ["where IfcShapeModel.WR11"]],
  ["IfcShapeRepresentation.WR11", ifc4, ["where IfcShapeModel.WR11"]],
  ["IfcWall.UR1", ifc4, ["unique IfcRoot.UR1"]],
  ["IfcWall.ContainedInStructure", ifc4, ["inverse IfcElement.ContainedInStructure"]],
  ["IfcSingleProjectInstance.WR1", ifc4, ["global IfcSingleProjectInstance.WR1"]],
  ["STOCK", plant, ["global stock.some", "global stock.few"]],
  ["bore.finite", plant, ["where size.finite"]],
  ["pipe.ok", plant, ["where pipe.ok"]],
  ["item.1", plant, ["unique item.1", "where item.1"]],
])("%s names a rule", async (name, options, expected) => {
  const page = await describeRule(name, options);
  expect(page.rules.map((rule) => `${rule.kind} ${rule.name}`)).toEqual(expected);
  expect(await describeAny(name, options)).toEqual(page);
});

test.each([
  ["IfcShapeRepresentation.WR99", ifc4, /no rule .* The rules of IfcShapeRepresentation are .*IfcShapeModel.WR11/],
  ["IfcShapeModel_WR99", ifc4, /The rules of IfcShapeModel are .*IfcShapeModel.WR11/],
  ["IfcLabel.WR1", ifc4, /IfcLabel has no rules.$/],
  ["IfcShapeModle.WR11", ifc4, /Did you mean IfcShapeModel\b/],
  ["__proto__.constructor", ifc4, /no rule "__proto__.constructor"/],
  ["pipe_bent", plant, /Did you mean pipe_bend\? The rules of pipe are /],
  ["hose.ok", plant, /Name item.ok or pipe.ok.$/],
  ["pipe_bend_ok", plant, /Name pipe_bend.ok or pipe.bend_ok.$/],
])("%s gets a hint", async (name, options, message) => {
  await expect(describeAny(name, options)).rejects.toThrow(message);
});

test("what takes only entities and types says that a name is a rule's", async () => {
  await expect(describe("IfcRoot.UR1", ifc4)).rejects.toThrow("That is a rule, which describeAny takes.");
  await expect(diagram("stock", plant)).rejects.toThrow("That is a rule, which has no diagram.");
});
