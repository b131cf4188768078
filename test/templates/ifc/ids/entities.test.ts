import { describe, expect, test } from "@jest/globals";
import { Catalog } from "../../../../templates/schema/catalog.js";
import { typedOccurrences } from "../../../../templates/ifc/ids/ifc2x3-occurrences.js";
import { attributeFacet, entityFacet } from "../../../../templates/ifc/ids/index.js";
import { typedBy } from "../elements/files.js";
import { wall } from "../psets/files.js";
import { chosen, failuresOf, foundInWalls, ifc2x3, ifc4, ifc4x3 } from "./models.js";

describe("an entity facet", () => {
  test("names the exact entity", () => {
    const model = ifc4(wall(1), "#2=IFCWALLSTANDARDCASE(@,$,$,$,$,$,$,$,$);", wall(3));
    expect(chosen(model, entityFacet({ name: "IFCWALL" }))).toEqual([1, 3]);
    expect(chosen(model, entityFacet({ name: { patterns: ["IFCWALL.*"] } }))).toEqual([1, 2, 3]);
    expect(chosen(model, entityFacet({ name: "IFCBUILDINGELEMENT" }))).toEqual([]);
  });

  test.each([
    ["PAVEMENT", []],
    ["ARMOUR", [1, 4]],
    ["USERDEFINED", [2]],
    ["Gravel", [2]],
    ["Ignored", []],
    ["FILTER", [3]],
  ])("takes the predefined type %s from the type, the occurrence or the user's text", (predefinedType, ids) => {
    const model = ifc4x3(
      "#1=IFCCOURSE(@,$,$,$,'Ignored',$,$,$,.ARMOUR.);",
      "#2=IFCCOURSE(@,$,$,$,'Gravel',$,$,$,.USERDEFINED.);",
      "#3=IFCCOURSE(@,$,$,$,$,$,$,$,.PAVEMENT.);",
      "#4=IFCCOURSE(@,$,$,$,$,$,$,$,.ARMOUR.);",
      "#10=IFCCOURSETYPE(@,$,$,$,$,$,$,$,$,.FILTER.);",
      "#11=IFCCOURSETYPE(@,$,$,$,$,$,$,$,$,.NOTDEFINED.);",
      typedBy(20, "#3", 10),
      typedBy(21, "#4", 11),
    );
    expect(chosen(model, entityFacet({ name: "IFCCOURSE", predefinedType }))).toEqual(ids);
  });

  const terminals = [
    ...[1, 2, 3].map((id) => `#${id}=IFCFLOWTERMINAL(@,$,$,$,$,$,$,$);`),
    "#4=IFCFLOWSEGMENT(@,$,$,$,$,$,$,$);",
    "#10=IFCAIRTERMINALTYPE(@,$,$,$,$,$,$,$,$,.GRILLE.);",
    "#11=IFCLAMPTYPE(@,$,$,$,$,$,$,$,$,.FLUORESCENT.);",
    typedBy(20, "#1,#4", 10),
    typedBy(21, "#2", 11),
  ];

  test("tells IFC2X3's occurrences apart by their type objects", () => {
    const model = ifc2x3(...terminals);
    expect(chosen(model, entityFacet({ name: "IFCAIRTERMINAL", predefinedType: "GRILLE" }))).toEqual([1]);
    expect(chosen(model, entityFacet({ name: { enumeration: ["IFCAIRTERMINAL", "IFCLAMP"] } }))).toEqual([1, 2]);
    const all = entityFacet({ name: "IFCFLOWTERMINAL" });
    expect(chosen(model, all)).toEqual([1, 2, 3]);
    expect(failuresOf(model, [all], entityFacet({ name: "IFCLAMP" })).map(({ message }) => message)).toEqual([
      "It must be an IFCLAMP; found an IfcFlowTerminal typed by an IfcAirTerminalType.",
      "It must be an IFCLAMP; found an IfcFlowTerminal without a type object.",
    ]);
    const { length } = typedOccurrences(Catalog.of(model.schema));
    expect(length).toBe(57);
  });

  test("does not do so where the release has the entity itself", () => {
    expect(chosen(ifc4(...terminals), entityFacet({ name: "IFCAIRTERMINAL" }))).toEqual([]);
  });
});

describe("an attribute facet", () => {
  const named = (id: number, name: string, description = "$") =>
    `#${id}=IFCWALL(@,$,${name},${description},$,$,$,$,$);`;
  const model = ifc4(
    named(1, "'A'"),
    named(2, "'B'", "'A'"),
    named(3, "''"),
    named(4, "$"),
    named(5, "#999"),
    "#6=IFCMATERIAL('A',$,$);",
    "#7=IFCWALLTYPE(@,$,'A',$,$,$,$,$,$,.SHEAR.);",
    typedBy(8, "#4", 7),
  );
  const unreadable = "a value that could not be read";

  test.each([
    ["required", { 2: '"B"', 3: '""', 4: "no value", 5: unreadable }],
    ["optional", { 2: '"B"', 3: '""', 5: unreadable }],
    ["prohibited", { 1: '"A"', 5: unreadable }],
  ] as const)("that is %s", (cardinality, found) => {
    expect(foundInWalls(model, attributeFacet({ name: "Name", value: "A", cardinality }))).toEqual(found);
  });

  test("is met by one of the attributes that it names", () => {
    const facet = attributeFacet({ name: { enumeration: ["Name", "Description"] }, value: "A" });
    expect(Object.keys(foundInWalls(model, facet))).toEqual(["3", "4", "5"]);
  });

  test("chooses instances of any entity, and those that it cannot judge", () => {
    expect(chosen(model, attributeFacet({ name: "Name", value: "A" }))).toEqual([1, 5, 6, 7]);
  });

  test("takes UNKNOWN for no value only where it is a logical", () => {
    const layers = ifc4(
      ...[".U.", ".F.", "$"].map(
        (logical, index) => `#${index + 1}=IFCMATERIALLAYER($,0.,${logical},'UNKNOWN',$,$,$);`,
      ),
    );
    expect(chosen(layers, attributeFacet({ name: "IsVentilated" }))).toEqual([2]);
    expect(chosen(layers, attributeFacet({ name: "Name" }), attributeFacet({ name: "LayerThickness" }))).toEqual([
      1, 2, 3,
    ]);
  });
});
