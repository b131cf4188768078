import { expect, test } from "@jest/globals";
import { propertyFacet, type PropertyParameters } from "../../../../templates/ifc/ids/index.js";
import { defines, set, single, wall, wallType } from "../psets/files.js";
import { chosen, foundInWalls, ifc2x3, ifc4, ifc4x3, setOf, value } from "./models.js";

const facet = (more: Partial<PropertyParameters> = {}) => propertyFacet({ propertySet: "S", baseName: "P", ...more });

/** Wall n has the nth property. */
const wallsWith = (...properties: string[]) =>
  ifc4(...properties.flatMap((each, index) => [wall(index + 1), setOf(100 + index * 10, `#${index + 1}`, "S", each)]));

const unreadable = "a value that could not be read";
const wrong = { 2: '"B"', 3: '"A" as an IfcText', 7: "an IfcPropertyReferenceValue, which IDS cannot check" };

test.each([
  ["required", { ...wrong, 4: "no value", 5: '""', 6: "no such property", 8: unreadable }],
  ["optional", { ...wrong, 8: unreadable }],
  ["prohibited", { 1: '"A"', 8: unreadable }],
] as const)("a %s property", (cardinality, found) => {
  const model = wallsWith(
    ...["IFCLABEL('A')", "IFCLABEL('B')", "IFCTEXT('A')", "$", "IFCLABEL('')"].map((each) => value("P", each)),
    value("p", "IFCLABEL('A')"),
    "IFCPROPERTYREFERENCEVALUE('P',$,$,$)",
    value("P", "IFCNOTHING('A')"),
  );
  expect(foundInWalls(model, facet({ dataType: "IFCLABEL", value: "A", cardinality }))).toEqual(found);
});

test("false and 0 are values, and UNKNOWN and an empty list are not", () => {
  const singles = ["IFCBOOLEAN(.F.)", "IFCINTEGER(0)", "IFCLABEL('UNKNOWN')", "IFCLOGICAL(.U.)"];
  const model = wallsWith(...singles.map((each) => value("P", each)), "IFCPROPERTYLISTVALUE('P',$,(),$)");
  expect(chosen(model, facet())).toEqual([1, 2, 3]);
});

test("one value of a list, an enumeration, a range or a table is enough", () => {
  const [one, two] = ["IFCINTEGER(1)", "IFCINTEGER(2)"];
  const model = wallsWith(
    `IFCPROPERTYLISTVALUE('P',$,(${one},${two}),$)`,
    `IFCPROPERTYENUMERATEDVALUE('P',$,(${one},${two}),$)`,
    `IFCPROPERTYBOUNDEDVALUE('P',$,${two},${one},$,$)`,
    `IFCPROPERTYTABLEVALUE('P',$,(${two}),(IFCLABEL('x')),$,$,$,$)`,
    `IFCPROPERTYLISTVALUE('P',$,(${one},IFCREAL(2.)),$)`,
  );
  expect(foundInWalls(model, facet({ dataType: "IFCINTEGER", value: 2 }))).toEqual({ 5: "1 and 2 as an IfcReal" });
});

test("an occurrence overrides its type property by property, and the type is chosen for its own", () => {
  const model = ifc4(
    ...[1, 2, 3, 4].map(wall),
    wallType(10, "#20", "#1,#2,#3,#4"),
    set(20, "S", "#21"),
    single(21, "P", "IFCLABEL('A')"),
    setOf(30, "#2", "S", value("P", "IFCLABEL('B')")),
    setOf(40, "#3", "S", value("Q", "IFCLABEL('B')")),
    setOf(50, "#4", "S", value("P", "$")),
  );
  expect(chosen(model, facet({ value: "A" }))).toEqual([1, 3, 10]);
});

test("every set and every property that a pattern matches must pass", () => {
  const [good, bad] = ["IFCLABEL('A')", "IFCLABEL('B')"];
  const model = ifc4(
    ...[1, 2, 3, 4].map(wall),
    setOf(10, "#1,#2,#3", "S1", value("P1", good), value("Other", bad)),
    setOf(20, "#2", "S2", value("P1", good), value("P2", bad)),
    setOf(30, "#3", "S3", value("Other", good)),
  );
  const patterns = { propertySet: { patterns: ["S\\d"] }, baseName: { patterns: ["P\\d"] }, value: "A" };
  const inS2 = { 2: '"B" in S2.P2' };
  expect(foundInWalls(model, facet(patterns))).toEqual({ ...inS2, 3: "no such property in S3", 4: "no such set" });
  expect(foundInWalls(model, facet({ ...patterns, cardinality: "optional" }))).toEqual(inS2);
});

test("one property that a pattern matches breaks a prohibition", () => {
  const cost = value("Cost", "IFCREAL(1.)");
  const model = ifc4(
    ...[1, 2, 3].map(wall),
    setOf(10, "#1,#2,#3", "Common", value("Other", "IFCREAL(1.)")),
    setOf(20, "#1", "Tender", cost),
    setOf(30, "#2", "Tender", value("CostCode", "$"), cost),
  );
  const costs = { propertySet: { patterns: [".*"] }, baseName: { patterns: ["Cost.*"] } };
  const found = "1 in Tender.Cost";
  expect(foundInWalls(model, facet({ ...costs, cardinality: "prohibited" }))).toEqual({ 1: found, 2: found });
});

test("a value that only looks right is said to be of the wrong kind", () => {
  const model = wallsWith(...["IFCLABEL('30')", "IFCINTEGER(30)", 'IFCBINARY("0FF")'].map((each) => value("P", each)));
  const binary = { 3: "binary data" };
  expect(foundInWalls(model, facet({ value: { minInclusive: 10 } }))).toEqual({
    1: '"30" (text, not a number)',
    ...binary,
  });
  expect(foundInWalls(model, facet({ value: { patterns: ["\\d+"] } }))).toEqual({
    2: "30 (a number, not text)",
    ...binary,
  });
});

test("the attributes of a predefined set are properties, but not its name", () => {
  const model = ifc2x3(
    "#1=IFCDOOR(@,$,$,$,$,$,$,$,$,$);",
    "#2=IFCDOORPANELPROPERTIES(@,$,'S',$,0.04,.SLIDING.,$,.LEFT.,$);",
    defines(3, "#1", "#2"),
  );
  const operation = facet({ baseName: "PanelOperation", dataType: "IFCDOORPANELOPERATIONENUM", value: "SLIDING" });
  const depth = facet({ baseName: "PanelDepth", dataType: "IFCPOSITIVELENGTHMEASURE", value: 0.04 });
  expect(chosen(model, operation, depth)).toEqual([1]);
  expect(chosen(model, facet({ baseName: "Name" }))).toEqual([]);
});

test("materials have properties in every release", () => {
  const property = single(3, "P", "IFCLABEL('A')");
  const old = ifc2x3("#1=IFCMATERIAL('M');", "#2=IFCEXTENDEDMATERIALPROPERTIES(#1,(#3),$,'S');", property);
  const recent = ifc4x3("#1=IFCMATERIAL('M',$,$);", "#2=IFCMATERIALPROPERTIES('S',$,(#3),#1);", property);
  expect([old, recent].map((model) => chosen(model, facet({ value: "A" })))).toEqual([[1], [1]]);
});

test("IFC4X3's number quantity and set of sets are read", () => {
  const model = ifc4x3(
    wall(1),
    "#2=IFCELEMENTQUANTITY(@,$,'S',$,$,(#3));",
    "#3=IFCQUANTITYNUMBER('P',$,$,1.5,$);",
    defines(4, "#1", "IFCPROPERTYSETDEFINITIONSET((#2))"),
  );
  expect(chosen(model, facet({ dataType: "IFCNUMERICMEASURE", value: 1.5 }))).toEqual([1]);
});
