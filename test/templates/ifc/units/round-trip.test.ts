import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { fromSI, toSI } from "../../../../templates/ifc/units/index.js";
import { based, derived, modelIn, si } from "./files.js";

const SEEDED = { seed: 13, numRuns: 100 };

const prefixes = fc.constantFrom(
  ...Object.entries({ EXA: 18, PETA: 15, TERA: 12, GIGA: 9, MEGA: 6, KILO: 3, HECTO: 2, DECA: 1 }),
  ...Object.entries({ DECI: -1, CENTI: -2, MILLI: -3, MICRO: -6, NANO: -9, PICO: -12, FEMTO: -15, ATTO: -18 }),
);
const decimals = fc.integer({ min: -1e9, max: 1e9 }).map((thousandths) => thousandths / 1000);

test("a prefix moves a whole number's decimal point, and nothing else", () => {
  const property = fc.property(prefixes, fc.integer(), ([prefix, exponent], value) => {
    const model = modelIn(si(1, "LENGTH", `${prefix} METRE`));
    expect(toSI(model, "IfcLengthMeasure", value)).toBe(Number(`${value}e${exponent}`));
  });
  fc.assert(property, SEEDED);
});

test("a decimal comes back exactly through any chain of factors and powers", () => {
  const factors = fc.array(fc.integer({ min: 1, max: 1e6 }), { maxLength: 4 });
  const property = fc.property(prefixes, factors, decimals, ([prefix, exponent], chain, value) => {
    const model = modelIn(
      derived(1, "MOMENTOFINERTIA", { 2: 4 }),
      ...chain.map((factor, index) => based(index + 2, "LENGTH", `${factor}.E-3`, index + 3)),
      si(chain.length + 2, "LENGTH", `${prefix} METRE`),
    );
    const metres = chain.reduce((size, factor) => (size * factor) / 1000, 10 ** exponent);
    const inSI = toSI(model, "IfcMomentOfInertiaMeasure", value);
    expect(Math.abs(inSI - value * metres ** 4)).toBeLessThanOrEqual(Math.abs(inSI) * 1e-12);
    expect(fromSI(model, "IfcMomentOfInertiaMeasure", inSI)).toBe(value);
  });
  fc.assert(property, SEEDED);
});

test("a temperature comes back, with all its digits", () => {
  const TYPE = "THERMODYNAMICTEMPERATURE";
  const model = modelIn(based(1, TYPE, "0.5555555555555556", 2, "-459.67"), si(2, TYPE, "KELVIN"));
  const property = fc.property(decimals, (seed) => {
    const kelvin = 1000 * Math.sin(seed) ** 2;
    const fahrenheit = fromSI(model, "IfcThermodynamicTemperatureMeasure", kelvin);
    expect(fahrenheit).toBeCloseTo(1.8 * kelvin - 459.67, 11);
    expect(toSI(model, "IfcThermodynamicTemperatureMeasure", fahrenheit)).toBeCloseTo(kelvin, 11);
  });
  fc.assert(property, SEEDED);
});
