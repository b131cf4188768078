import { expect, test } from "@jest/globals";
import { read } from "../../../../generated/ifc4/index.js";
import {
  attributeFacet,
  defineSpecification,
  entityFacet,
  propertyFacet,
  type ValueConstraint,
} from "../../../../templates/ifc/ids/index.js";
import { defines, wall } from "../psets/files.js";
import { based, derived, projectFile, si } from "../units/files.js";
import { chosen, failuresOf, foundInWalls, setOf, value, WALLS } from "./models.js";

const UNITS = [
  si(1, "LENGTH", "METRE"),
  based(2, "LENGTH", "0.3048", 1).replace("unit 2", "foot"),
  si(3, "AREA", "CENTI SQUARE_METRE"),
  si(4, "MASS", "GRAM"),
  si(5, "THERMODYNAMICTEMPERATURE", "DEGREE_CELSIUS"),
  si(6, "PLANEANGLE", "RADIAN"),
  based(7, "PLANEANGLE", String(Math.PI / 180), 6).replace("unit 7", "degree"),
  si(8, "POWER", "KILO WATT"),
  derived(11, "THERMALTRANSMITTANCE", { 8: 1, 3: -1, 5: -1 }),
  si(12, "THERMODYNAMICTEMPERATURE", "KELVIN"),
  based(13, "THERMODYNAMICTEMPERATURE", String(5 / 9), 12, "-459.67").replace("unit 13", "°F"),
  si(14, "LENGTH", "MILLI METRE"),
  "#15=IFCCONTEXTDEPENDENTUNIT(#902,.LENGTHUNIT.,'brick');",
];
const modelWith = (...records: string[]) => read(projectFile("IFC4", "#2,#3,#4,#5,#7,#11", ...UNITS, ...records));
const wallWith = (property: string) => modelWith(wall(20), setOf(30, "#20", "S", property));
const facet = (constraint?: ValueConstraint, dataType?: string) =>
  propertyFacet({ propertySet: "S", baseName: "P", dataType, value: constraint, field: "P" });

test.each<[nominal: string, unit: string, inSI: number, found: string]>([
  ["IFCLENGTHMEASURE(10.)", "$", 3.048, "10 foot (3.048 m)"],
  ["IFCPOSITIVELENGTHMEASURE(2500.)", "#14", 2.5, "2500 mm (2.5 m)"],
  ["IFCAREAMEASURE(5000.)", "$", 0.5, "5000 cm2 (0.5 m2)"],
  ["IFCVOLUMEMEASURE(2.)", "$", 2, "2 m3"],
  ["IFCMASSMEASURE(1500.)", "$", 1.5, "1500 g (1.5 kg)"],
  ["IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)", "$", 293.15, "20 °C (293.15 K)"],
  ["IFCTHERMODYNAMICTEMPERATUREMEASURE(212.)", "#13", 373.15, "212 °F (373.15 K)"],
  ["IFCPLANEANGLEMEASURE(90.)", "$", 1.570796, "90 degree (1.57079632679 rad)"],
  ["IFCTHERMALTRANSMITTANCEMEASURE(3.E-7)", "$", 3, "3e-7 (cm2)-1 °C-1 kW (3 W m-2 K-1)"],
  ["IFCRATIOMEASURE(0.5)", "$", 0.5, "0.5"],
])("%s in the unit %s is compared in SI, and reported in both", (nominal, unit, inSI, found) => {
  const model = wallWith(value("P", nominal, unit));
  expect(foundInWalls(model, facet(inSI))).toEqual({});
  expect(foundInWalls(model, facet(inSI * 1.001))).toEqual({ 20: found });
});

test("a bound is given in SI and in the model's unit, also where the property is missing", () => {
  const model = modelWith(wall(20), wall(21), setOf(30, "#20", "S", value("P", "IFCLENGTHMEASURE(900.)", "#14")));
  const failures = failuresOf(model, [WALLS], facet({ minInclusive: 3.048 }, "IFCLENGTHMEASURE"));
  expect(failures.map(({ message }) => message)).toEqual([
    "S.P must be an IFCLENGTHMEASURE that is at least 3.048 m (3048 mm); found 900 mm (0.9 m).",
    "S.P must be an IFCLENGTHMEASURE that is at least 3.048 m (10 foot); found no such set.",
  ]);
});

test("a conversion's rounding does not carry a value over a bound", () => {
  const model = wallWith(value("P", "IFCLENGTHMEASURE(3.)"));
  expect(3 * 0.3048).toBeGreaterThan(0.9144);
  expect(chosen(model, facet({ maxInclusive: 0.9144 }))).toEqual([20]);
  expect(chosen(model, facet({ minExclusive: 0.9144 }))).toEqual([]);
});

test("quantities, and each column of a table, have their units", () => {
  const quantities = modelWith(
    wall(20),
    "#30=IFCELEMENTQUANTITY(@,$,'S',$,$,(#31));",
    "#31=IFCQUANTITYWEIGHT('P',$,$,250.,$);",
    defines(32, "#20", "#30"),
  );
  expect(chosen(quantities, facet(0.25, "IFCMASSMEASURE"))).toEqual([20]);
  const table = wallWith("IFCPROPERTYTABLEVALUE('P',$,(IFCLENGTHMEASURE(10.)),(IFCLENGTHMEASURE(10.)),$,#14,$,$)");
  expect([0.01, 3.048, 10].map((metres) => chosen(table, facet(metres)))).toEqual([[20], [20], []]);
});

test("attributes are in SI too, and map coordinates in the map's unit", () => {
  const model = modelWith(
    "#20=IFCDOOR(@,$,$,$,$,$,$,$,7.,3.,$,$,$);",
    "#21=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#1);",
    "#22=IFCMAPCONVERSION($,#21,312345.,0.,0.,$,$,$);",
    "#23=IFCCARTESIANPOINT((10.,0.));",
  );
  expect(chosen(model, attributeFacet({ name: "OverallWidth", value: 0.9144 }))).toEqual([20]);
  expect(chosen(model, attributeFacet({ name: "Eastings", value: 312_345 }))).toEqual([22]);
  const points = defineSpecification({
    name: "Points",
    applicability: [entityFacet({ name: "IFCCARTESIANPOINT" }), attributeFacet({ name: "Coordinates", field: "at" })],
  });
  expect(points.passing(model)).toMatchObject([{ at: [3.048, 0] }]);
});

test("a value whose unit has no relation to SI fails every comparison, and says why", () => {
  const model = wallWith(value("P", "IFCLENGTHMEASURE(3.)", "#15"));
  const found = { 20: expect.stringContaining('"brick" has no relation to SI') };
  expect(foundInWalls(model, facet(3))).toEqual(found);
  expect(
    foundInWalls(model, propertyFacet({ propertySet: "S", baseName: "P", value: 3, cardinality: "prohibited" })),
  ).toEqual(found);
  expect(failuresOf(model, [facet(4)]).map(({ id }) => id)).toEqual([20]);
});

test("such a value is still there, and a record gives it as NaN", () => {
  const model = wallWith(value("P", "IFCLENGTHMEASURE(3.)", "#15"));
  expect(foundInWalls(model, facet())).toEqual({});
  const walls = defineSpecification({ name: "Walls", applicability: [WALLS], requirements: [facet()] });
  expect(walls.passing(model)).toMatchObject([{ P: NaN }]);
});
