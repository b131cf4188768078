import { describe, expect, test } from "@jest/globals";
import {
  classificationFacet,
  materialFacet,
  partOfFacet,
  type PartOfRelation,
} from "../../../../templates/ifc/ids/index.js";
import { aggregates, contains, storey, typedBy } from "../elements/files.js";
import { wall, wallType } from "../psets/files.js";
import { chosen, foundInWalls, ifc2x3, ifc4, WALLS } from "./models.js";

const madeOf = (id: number, objects: string, material: number) =>
  `#${id}=IFCRELASSOCIATESMATERIAL(@,$,$,$,(${objects}),#${material});`;
const classified = (id: number, objects: string, reference: number) =>
  `#${id}=IFCRELASSOCIATESCLASSIFICATION(@,$,$,$,(${objects}),#${reference});`;
const reference = (id: number, code: string, source: string) =>
  `#${id}=IFCCLASSIFICATIONREFERENCE($,'${code}',$,${source},$,$);`;

describe("a material facet", () => {
  const model = ifc2x3(
    ...[1, 2, 3].map((id) => `#${id}=IFCWALL(@,$,$,$,$,$,$,$);`),
    "#4=IFCWALLTYPE(@,$,$,$,$,$,$,$,$,.SHEAR.);",
    typedBy(5, "#1,#2", 4),
    "#10=IFCMATERIAL('Brick');\n#11=IFCMATERIAL('Wood');",
    "#12=IFCMATERIALLAYER(#10,0.1,$);\n#13=IFCMATERIALLAYER($,0.1,.T.);",
    "#14=IFCMATERIALLAYERSET((#13,#12),'Cavity');",
    "#15=IFCMATERIALLAYERSETUSAGE(#14,.AXIS2.,.POSITIVE.,0.);",
    madeOf(20, "#4", 15),
    madeOf(21, "#2", 11),
  );

  test.each([
    [undefined, [1, 2, 4]],
    ["Brick", [1, 4]],
    ["Cavity", [1, 4]],
    ["Wood", [2]],
  ])("finds %s through a usage and the type, unless the occurrence overrides it", (value, ids) => {
    expect(chosen(model, materialFacet({ value }))).toEqual(ids);
  });

  test.each([
    ["required", { 1: '"Brick" and "Cavity"', 3: "none" }],
    ["optional", { 1: '"Brick" and "Cavity"' }],
    ["prohibited", { 2: '"Wood"' }],
  ] as const)("that is %s", (cardinality, found) => {
    expect(foundInWalls(model, materialFacet({ value: "Wood", cardinality }))).toEqual(found);
  });
});

describe("a classification facet", () => {
  const model = ifc4(
    ...[1, 2, 3, 4].map(wall),
    wallType(5, "", "#1,#2"),
    "#10=IFCCLASSIFICATION($,$,$,'Uni',$,$,$);\n#11=IFCCLASSIFICATION($,$,$,'Omni',$,$,$);",
    ...[reference(12, "EF", "#10"), reference(13, "EF_25", "#12"), reference(14, "Pr", "#10")],
    ...[reference(15, "21", "#11"), reference(16, "Lost", "$")],
    ...[reference(17, "Hen", "#18"), reference(18, "Egg", "#17")],
    ...[classified(20, "#5", 13), classified(21, "#5", 15), classified(22, "#2", 14)],
    ...[classified(23, "#3", 16), classified(24, "#4", 17)],
    "#30=IFCMATERIAL('M',$,$);\n#31=IFCEXTERNALREFERENCERELATIONSHIP($,$,#14,(#30));",
  );

  test.each([
    ["Uni", "EF_25", [1, 5]],
    ["Uni", "EF", [1, 5]],
    ["Uni", "Pr", [2, 30]],
    ["Omni", "21", [1, 2, 5]],
    ["Omni", "EF", []],
    [undefined, "Egg", [4]],
    [undefined, "Neither", []],
  ])("finds %s %s", (system, value, ids) => {
    expect(chosen(model, classificationFacet({ system, value }))).toEqual(ids);
  });

  test("does not take a reference without a source for one of any system", () => {
    expect(foundInWalls(model, classificationFacet({ system: { patterns: [".*"] } }))).toEqual({
      3: '"Lost" in no named system',
      4: '"Hen" in no named system',
    });
  });

  test("reads IFC2X3's references, also those of a material", () => {
    const old = ifc2x3(
      "#1=IFCWALL(@,$,$,$,$,$,$,$);\n#2=IFCMATERIAL('M');",
      "#10=IFCCLASSIFICATION('NBS','1',$,'Uni');\n#11=IFCCLASSIFICATIONREFERENCE($,'EF',$,#10);",
      classified(20, "#1", 11),
      "#21=IFCMATERIALCLASSIFICATIONRELATIONSHIP((#11),#2);",
    );
    expect(chosen(old, classificationFacet({ system: "Uni", value: "EF" }))).toEqual([1, 2]);
  });
});

describe("a partOf facet", () => {
  const model = ifc4(
    "#1=IFCBUILDING(@,$,$,$,$,$,$,$,$,$,$,$);",
    ...[storey(2), wall(3), wall(4)],
    "#5=IFCOPENINGELEMENT(@,$,$,$,$,$,$,$,$);\n#6=IFCDOOR(@,$,$,$,$,$,$,$,$,$,$,$,$);",
    "#7=IFCGROUP(@,$,$,$,$);\n#8=IFCSYSTEM(@,$,$,$,$);\n#9=IFCGROUP(@,$,$,$,$);",
    ...[aggregates(20, 1, "#2"), contains(21, "#3", 2), aggregates(22, 3, "#4")],
    "#23=IFCRELVOIDSELEMENT(@,$,$,$,#3,#5);\n#24=IFCRELFILLSELEMENT(@,$,$,$,#5,#6);",
    "#25=IFCRELASSIGNSTOGROUP(@,$,$,$,(#6),$,#9);\n#26=IFCRELASSIGNSTOGROUP(@,$,$,$,(#6),$,#7);",
    "#27=IFCRELASSIGNSTOGROUPBYFACTOR(@,$,$,$,(#7),$,#8,0.5);",
  );

  test.each<[string, PartOfRelation | undefined, number[]]>([
    ["IFCBUILDING", undefined, [2, 3, 4, 5, 6]],
    ["IFCBUILDING", "IFCRELAGGREGATES", [2]],
    ["IFCBUILDINGSTOREY", "IFCRELCONTAINEDINSPATIALSTRUCTURE", [3]],
    ["IFCWALL", "IFCRELVOIDSELEMENT IFCRELFILLSELEMENT", [5, 6]],
    ["IFCWALL", "IFCRELNESTS", []],
    ["IFCSYSTEM", "IFCRELASSIGNSTOGROUP", [6, 7]],
  ])("finds the parts of an %s through %s", (name, relation, ids) => {
    expect(chosen(model, partOfFacet({ entity: { name }, relation }))).toEqual(ids);
  });

  test("ends on a cycle, finds a whole beside it, and takes nothing for its own whole", () => {
    const cyclic = ifc4(
      ...[wall(1), wall(2), wall(3), storey(4), wall(5)],
      ...[aggregates(10, 1, "#2"), aggregates(11, 2, "#3"), aggregates(12, 3, "#1"), aggregates(13, 5, "#5")],
      contains(14, "#3", 4),
    );
    expect(chosen(cyclic, WALLS, partOfFacet({ entity: { name: "IFCBUILDINGSTOREY" } }))).toEqual([1, 2, 3]);
    expect(chosen(cyclic, partOfFacet({ entity: { name: "IFCSITE" } }))).toEqual([]);
    expect(chosen(cyclic, partOfFacet({ entity: { name: "IFCWALL" } }))).toEqual([1, 2, 3]);
  });
});
