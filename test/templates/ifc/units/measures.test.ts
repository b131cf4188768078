import { readFileSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { schema as ifc2x3 } from "../../../../generated/ifc2x3/index.js";
import { schema as ifc4 } from "../../../../generated/ifc4/index.js";
import { schema as ifc4x3 } from "../../../../generated/ifc4x3/index.js";
import type { SchemaDescriptor } from "../../../../templates/descriptors.js";
import { areSameDimensions, parseDimensions, SI_UNITS } from "../../../../templates/ifc/units/dimensions.js";
import { hasUnit, MEASURES, type UnitKind } from "../../../../templates/ifc/units/measures.js";
import { describeWithData, sharedPath } from "../../../support/shared-data.js";

const kinds: Record<string, UnitKind> = MEASURES;

const WITHOUT_UNIT = `
  ArcIndex Binary Boolean BoxAlignment CardinalPointReference ComplexNumber CompoundPlaneAngleMeasure
  ContextDependentMeasure CountMeasure Date DateTime DayInMonthNumber DayInWeekNumber DaylightSavingHour
  DescriptiveMeasure DimensionCount Duration FontStyle FontVariant FontWeight GloballyUniqueId HourInDay Identifier
  Integer Label LanguageId LineIndex Logical MinuteInHour MonetaryMeasure MonthInYearNumber NormalisedRatioMeasure
  NumericMeasure ParameterValue PositiveInteger PositiveRatioMeasure PresentableText PropertySetDefinitionSet
  RatioMeasure Real SecondInMinute SpecularExponent SpecularRoughness StrippedOptional Text TextAlignment
  TextDecoration TextFontName TextTransformation Time TimeStamp URIReference WellKnownTextLiteral YearNumber`
  .trim()
  .split(/\s+/)
  .map((name) => `Ifc${name}`);

function definedTypes({ types }: SchemaDescriptor) {
  return Object.entries(types).flatMap(([name, each]) => (each.kind === "defined" ? [{ name, base: each.type }] : []));
}

function items({ types }: SchemaDescriptor, ...enumerations: string[]): string[] {
  return enumerations.map((name) => types[name]).flatMap((each) => (each?.kind === "enumeration" ? each.items : []));
}

test("each defined type either has a unit or is known to have none", () => {
  const names = new Set([ifc2x3, ifc4, ifc4x3].flatMap(definedTypes).map(({ name }) => name));
  expect([...Object.keys(MEASURES), ...WITHOUT_UNIT].sort()).toEqual([...names].sort());
});

describe.each([ifc2x3, ifc4, ifc4x3])("$name", (schema) => {
  test("the measures use each unit type, and no other", () => {
    const used = new Set(definedTypes(schema).flatMap(({ name }) => (hasUnit(name) ? [MEASURES[name][0]] : [])));
    const declared = new Set(items(schema, "IfcUnitEnum", "IfcDerivedUnitEnum"));
    expect(new Set([...used, "COMPOUNDPLANEANGLEUNIT", "USERDEFINED"])).toEqual(declared);
  });

  test("a type that is built on another has its unit", () => {
    for (const { name, base } of definedTypes(schema))
      if (typeof base === "string" && base in schema.types) expect(kinds[name]).toEqual(kinds[base]);
  });

  test("each SI unit is known", () => {
    expect(Object.keys(SI_UNITS).sort()).toEqual(items(schema, "IfcSIUnitName").sort());
  });
});

describeWithData("the table in IDS's manual", () => {
  test("has the same unit types and dimensions, but for its slips and decibels", () => {
    const manual = readFileSync(sharedPath("ids", "manual", "units.md"), "utf8");
    const rows = [...manual.matchAll(/^\| (IFC\w+) .*\(([-\d,\s]+)\) *\| \w+\.(\w+)/gm)];
    expect(rows).toHaveLength(Object.keys(MEASURES).length);
    const differing = Object.entries(kinds).filter(([name, [unitType, ...siUnits]]) => {
      const [, , exponents = "", type] = rows.find((row) => row[1] === name.toUpperCase()) ?? [];
      const dimensions = exponents.split(",").map(Number);
      const ours = siUnits.length === 0 ? [[]] : siUnits.map(parseDimensions);
      return type !== unitType || !ours.some((each) => areSameDimensions(each, dimensions));
    });
    expect(differing.map(([name]) => name)).toEqual([
      "IfcElectricCapacitanceMeasure", // Its exponents are not the farad's.
      "IfcSectionalAreaIntegralMeasure", // Its unit type is in no schema.
      "IfcSoundPowerMeasure",
      "IfcSoundPressureMeasure",
    ]);
  });
});
