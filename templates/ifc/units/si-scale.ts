import type { Instance } from "../../model/instance.js";
import { entryOf } from "../../validate/rule-set.js";
import type { Scale } from "./conversion.js";
import { SI_UNITS } from "./dimensions.js";
import { UnitFault, wholeValue } from "./faults.js";
import { ZERO_CELSIUS } from "./offsets.js";

const PREFIX_EXPONENTS = {
  EXA: 18,
  PETA: 15,
  TERA: 12,
  GIGA: 9,
  MEGA: 6,
  KILO: 3,
  HECTO: 2,
  DECA: 1,
  DECI: -1,
  CENTI: -2,
  MILLI: -3,
  MICRO: -6,
  NANO: -9,
  PICO: -12,
  FEMTO: -15,
  ATTO: -18,
};

/** The scale of an IfcSIUnit. */
export function siScale(unit: Instance): Scale {
  const name = wholeValue(unit, "Name");
  const definition = typeof name === "string" ? entryOf(SI_UNITS, name) : undefined;
  if (definition === undefined) throw new UnitFault(unit, "has no usable Name");
  const prefix = wholeValue(unit, "Prefix");
  const prefixExponent = typeof prefix === "string" ? entryOf(PREFIX_EXPONENTS, prefix) : 0;
  if (prefixExponent === undefined) throw new UnitFault(unit, "has no usable Prefix");
  // The prefix belongs to the metre: MILLI SQUARE_METRE is mm².
  const power = name === "SQUARE_METRE" ? 2 : name === "CUBIC_METRE" ? 3 : 1;
  return {
    factor: 1,
    exponent: prefixExponent * power - (name === "GRAM" ? PREFIX_EXPONENTS.KILO : 0),
    offset: name === "DEGREE_CELSIUS" ? ZERO_CELSIUS : 0,
    dimensions: definition[1],
  };
}
