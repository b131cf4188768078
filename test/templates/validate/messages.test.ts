import { expect, test } from "@jest/globals";
import { validate } from "../../../generated/ifc4/rules.js";
import { modelOf } from "./ifc-text.js";

/** What the one finding of a rule says after the rule's name. */
function said(rule: string, ...records: string[]): string {
  const issues = validate(modelOf(...records), { rules: [rule] });
  expect(issues).toHaveLength(1);
  return issues[0].message.split(`${rule}: `)[1];
}

const ids = (count) => Array.from({ length: count }, (_, at) => at + 10);
const list = (count) => `(#${ids(count).join(",#")})`;

test.each([
  ["$", "ObjectType = $"],
  ["5", "ObjectType = a faulty value"],
])("a rule that read %s says %s", (value, text) => {
  expect(said("IfcWall.CorrectPredefinedType", `#1=IFCWALL(ROOT,$,$,${value},$,$,$,.USERDEFINED.);`)).toContain(text);
});

test.each([
  ["in the middle", [30], /^IfcCartesianPoint #30 \(1 of 40 in Points\); Dim = 2 on #30/],
  ["first", [10], /^IfcCartesianPoint #10 \(1 of 40 in Points\); Dim = 2 on #10/],
  ["first and last", [10, 49], /^IfcCartesianPoint #10, .*#49 \(2 of 40 in Points\)/],
  ["five times", [11, 12, 13, 14, 15], /^IfcCartesianPoint #11, .* #13, and 2 more \(5 of 40 in Points\)/],
])("a 2D point among 3D ones is named when it comes %s", (_title, flat, text) => {
  const points = ids(40).map((id) => `#${id}=IFCCARTESIANPOINT((0.,0.${flat.includes(id) ? "" : ",0."}));`);
  expect(said("IfcPolyline.SameDim", `#1=IFCPOLYLINE(${list(40)});`, ...points)).toMatch(text);
});

test("members that break a rule by themselves are named, however many they are", () => {
  const curves = ids(3).map((id) => `#${id}=IFCPOLYLINE((#${id === 10 ? 2 : 3},#3));`);
  const points = ["#2=IFCCARTESIANPOINT((0.,0.));", "#3=IFCCARTESIANPOINT((0.,0.,0.));"];
  const profile = `#1=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#10,${list(3)});`;
  expect(said("IfcArbitraryProfileDefWithVoids.WR2", profile, ...curves, ...points)).toMatch(
    /^IfcPolyline #11, IfcPolyline #12 \(2 of 3 in InnerCurves\)/,
  );
});

test("where a function counts the members that fit, the others are named", () => {
  const items = ids(5).map((id) => `#${id}=${id === 13 ? "IFCDIRECTION" : "IFCCARTESIANPOINT"}((1.,0.));`);
  const shape = `#1=IFCSHAPEREPRESENTATION($,'Body','Point',${list(5)});`;
  expect(said("IfcShapeRepresentation.CorrectItemsForType", shape, ...items)).toMatch(
    /^IfcDirection #13 \(1 of 5 in Items\); RepresentationType = "Point"/,
  );
});

test("a list names an entity once for neighbours that share it", () => {
  const sets = ids(5).map((id) => `#${id}=IFCMATERIALLAYERSET((#1),$,$);`);
  expect(said("IfcMaterialLayer.ToMaterialLayerSet", "#1=IFCMATERIALLAYER($,1.,$,$,$,$,$);", ...sets)).toMatch(
    /5 do: \(IfcMaterialLayerSet #10, #11, #12, #13, and 1 more\)$/,
  );
  const properties = ["#2=IFCPROPERTYSINGLEVALUE('a',$,$,$);", "#3=IFCPROPERTYLISTVALUE('a',$,$,$);"];
  expect(said("IfcPropertySet.UniquePropertyNames", "#1=IFCPROPERTYSET(ROOT,'s',$,(#2,#3));", ...properties)).toContain(
    "(IfcPropertySingleValue #2, IfcPropertyListValue #3)",
  );
});

test("a member that is a value is shown as one", () => {
  const values = "#1=IFCPROPERTYLISTVALUE('p',$,(IFCLABEL('a'),IFCINTEGER(7),IFCLABEL('b')),$);";
  expect(said("IfcPropertyListValue.WR31", values)).toBe("IfcInteger(7) (1 of 3 in ListValues)");
});

test.each([3, 500])("the repeated name comes first among %d properties, and the message stays short", (count) => {
  const properties = ids(count).map((id) => `#${id}=IFCPROPERTYSINGLEVALUE('${id === 12 ? 11 : id}',$,$,$);`);
  const text = said(
    "IfcPropertySet.UniquePropertyNames",
    `#1=IFCPROPERTYSET(ROOT,'s',$,${list(count)});`,
    ...properties,
  );
  expect(text).toMatch(/^Name = "11" on #11, #12, /);
  expect(text.length).toBeLessThan(230);
});

test.each([
  [
    "IfcPolyline.WR41",
    'IFC4 has no rule "IfcPolyline.WR41". The rules of IfcPolyline are IfcPolyline.SameDim, IfcRepresentationItem.LayerAssignment, IfcRepresentationItem.StyledByItem.',
  ],
  ["ifcpositivelengthmeasure_wr2", "The rules of IfcPositiveLengthMeasure are IfcPositiveLengthMeasure.WR1."],
  ["IfcLabel", 'IFC4 has no rule "IfcLabel". IfcLabel has none.'],
])("the unknown rule %s is answered with those that there are", (name, answer) => {
  expect(() => validate(modelOf(), { ignore: [name] })).toThrow(answer);
});

test("of several long names that repeat, those that do not fit are counted", () => {
  const properties = ids(6).map((id) => `#${id}=IFCPROPERTYSINGLEVALUE('${String(id % 3).repeat(200)}',$,$,$);`);
  const text = said("IfcPropertySet.UniquePropertyNames", `#1=IFCPROPERTYSET(ROOT,'s',$,${list(6)});`, ...properties);
  expect(text).toMatch(/other values?; and 1 more attribute$/);
  expect(text.length).toBeLessThan(260);
});
