import { describe, expect, test } from "@jest/globals";
import { fromSI, toSI, type MeasureName } from "../../../../templates/ifc/units/index.js";
import { based, derived, modelIn, si } from "./files.js";

function expectBothWays(records: string[], measure: MeasureName, value: number, inSI: number): void {
  const model = modelIn(...records);
  expect(toSI(model, measure, value) / inSI).toBeCloseTo(1, 12);
  expect(fromSI(model, measure, inSI) / value).toBeCloseTo(1, 12);
}

test.each<[string, string, MeasureName, number, number]>([
  ["LENGTH", "MILLI METRE", "IfcLengthMeasure", 2500, 2.5],
  ["LENGTH", "MILLI METRE", "IfcPositiveLengthMeasure", 1234, 1.234],
  ["LENGTH", "MILLI METRE", "IfcNonNegativeLengthMeasure", 1001, 1.001],
  ["LENGTH", "MILLI METRE", "IfcLengthMeasure", -9, -0.009],
  ["LENGTH", "KILO METRE", "IfcLengthMeasure", 1.5, 1500],
  ["AREA", "MILLI SQUARE_METRE", "IfcAreaMeasure", 2_500_000, 2.5],
  ["AREA", "HECTO SQUARE_METRE", "IfcAreaMeasure", 3, 30_000],
  ["VOLUME", "DECI CUBIC_METRE", "IfcVolumeMeasure", 250, 0.25],
  ["MASS", "GRAM", "IfcMassMeasure", 42_000, 42],
  ["MASS", "KILO GRAM", "IfcMassMeasure", 42, 42],
  ["MASS", "MEGA GRAM", "IfcMassMeasure", 2, 2000],
  ["POWER", "KILO WATT", "IfcPowerMeasure", 1, 1000],
  ["ELECTRICCAPACITANCE", "PICO FARAD", "IfcElectricCapacitanceMeasure", 47, 47e-12],
  ["THERMODYNAMICTEMPERATURE", "DEGREE_CELSIUS", "IfcThermodynamicTemperatureMeasure", 20, 293.15],
  ["THERMODYNAMICTEMPERATURE", "DEGREE_CELSIUS", "IfcThermodynamicTemperatureMeasure", 0.1, 273.25],
  ["THERMODYNAMICTEMPERATURE", "MILLI DEGREE_CELSIUS", "IfcThermodynamicTemperatureMeasure", 20_000, 293.15],
  ["LUMINOUSINTENSITY", "LUMEN", "IfcLuminousIntensityMeasure", 5, 5],
])("%s in %s: an %s of %d is exactly %d", (type, name, measure, value, inSI) => {
  const model = modelIn(si(1, type, name));
  expect(toSI(model, measure, value)).toBe(inSI);
  expect(fromSI(model, measure, inSI)).toBe(value);
});

test("a conversion-based unit rests on others, down to a prefixed one", () => {
  const yard = [based(1, "LENGTH", "3.", 2), based(2, "LENGTH", "12.", 3), based(3, "LENGTH", "25.4", 4)];
  expectBothWays([...yard, si(4, "LENGTH", "MILLI METRE")], "IfcLengthMeasure", 1760, 1609.344);
  expectBothWays([based(1, "MASS", "453.59237", 2), si(2, "MASS", "GRAM")], "IfcMassMeasure", 1, 0.45359237);
});

describe("temperatures", () => {
  const TYPE = "THERMODYNAMICTEMPERATURE";

  test.each([
    ["as IFC4X3 has it", "0.5555555555555556", "-459.67", "KELVIN"],
    ["as IFC4 has it", "1.8", "-459.67", "KELVIN"],
    ["with the offset's sign turned", "0.5556", "459.67", "KELVIN"],
    ["with the offset in kelvin", "0.555556", "255.3722", "KELVIN"],
    ["on Celsius", "0.5555555555555556", "32.", "DEGREE_CELSIUS"],
    ["on millikelvin", "555.5555555555556", "-459.67", "MILLI KELVIN"],
  ])("Fahrenheit %s", (_, factor, offset, base) => {
    const records = [based(1, TYPE, factor, 2, offset), si(2, TYPE, base)];
    expectBothWays(records, "IfcThermodynamicTemperatureMeasure", 32, 273.15);
    expectBothWays(records, "IfcThermodynamicTemperatureMeasure", 212, 373.15);
  });

  test.each(["-273.15", "273.15"])("Celsius with an offset of %s", (offset) => {
    const records = [based(1, TYPE, "1.", 2, offset), si(2, TYPE, "KELVIN")];
    expectBothWays(records, "IfcThermodynamicTemperatureMeasure", 20, 293.15);
  });

  test("Réaumur keeps the zero of the Celsius that it rests on", () => {
    const records = [based(1, TYPE, "1.25", 2), si(2, TYPE, "DEGREE_CELSIUS")];
    expectBothWays(records, "IfcThermodynamicTemperatureMeasure", 80, 373.15);
  });

  test("only a temperature's offset is corrected", () => {
    const records = [based(1, "LENGTH", "1.", 2, "273.15"), si(2, "LENGTH", "METRE")];
    expectBothWays(records, "IfcLengthMeasure", 300, 26.85);
  });
});

describe("derived units", () => {
  const parts = [
    si(10, "LENGTH", "MILLI METRE"),
    si(11, "FORCE", "KILO NEWTON"),
    si(12, "MASS", "GRAM"),
    si(13, "VOLUME", "CENTI CUBIC_METRE"),
    si(14, "TIME", "SECOND"),
    based(15, "TIME", "3600.", 14),
    based(16, "LENGTH", "304.8", 10),
    si(17, "ENERGY", "JOULE"),
    based(18, "ENERGY", "1055.05585262", 17),
    si(19, "THERMODYNAMICTEMPERATURE", "DEGREE_CELSIUS"),
    based(20, "THERMODYNAMICTEMPERATURE", "0.5555555555555556", 19, "32."),
  ];

  test.each<[string, Record<number, number>, MeasureName, number, number]>([
    ["MODULUSOFELASTICITY", { 11: 1, 10: -2 }, "IfcModulusOfElasticityMeasure", 210, 210e9],
    ["MASSDENSITY", { 12: 1, 13: -1 }, "IfcMassDensityMeasure", 7.85, 7850],
    ["SECTIONAREAINTEGRAL", { 10: 5 }, "IfcSectionalAreaIntegralMeasure", 3, 3e-15],
    ["VOLUMETRICFLOWRATE", { 16: 3, 15: -1 }, "IfcVolumetricFlowRateMeasure", 3600, 0.028316846592],
    ["TEMPERATUREGRADIENT", { 19: 1, 10: -1 }, "IfcTemperatureGradientMeasure", 2, 2000],
    ["THERMALCONDUCTANCE", { 18: 1, 15: -1, 16: -1, 20: -1 }, "IfcThermalConductivityMeasure", 1, 1.730734666371391],
    ["HEATINGVALUE", { 17: 1, 12: -1 }, "IfcHeatingValueMeasure", 42, 42_000],
    ["SOUNDPOWERLEVEL", { 17: 1, 15: -1 }, "IfcSoundPowerLevelMeasure", 60, 60],
  ])("%s", (type, powers, measure, value, inSI) => {
    expectBothWays([derived(1, type, powers), ...parts], measure, value, inSI);
  });

  test("one can be the base of a conversion-based unit", () => {
    const bar = [based(1, "PRESSURE", "0.0001", 2), derived(2, "PLANARFORCE", { 11: 1, 10: -2 })];
    expectBothWays([...bar, ...parts], "IfcPressureMeasure", 2, 200_000);
  });
});

test("a given unit overrides the project's, and may be of any type with the same dimensions", () => {
  const model = modelIn(
    si(1, "LENGTH", "MILLI METRE"),
    si(2, "LENGTH", "CENTI METRE"),
    si(3, "PRESSURE", "MEGA PASCAL"),
  );
  expect(toSI(model, "IfcLengthMeasure", 250, model.get(2))).toBe(2.5);
  expect(toSI(model, "IfcLengthMeasure", 250)).toBe(0.25);
  expect(fromSI(model, "IfcModulusOfElasticityMeasure", 3e7, model.get(3))).toBe(30);
});
