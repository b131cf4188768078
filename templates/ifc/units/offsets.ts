import { sizeOf, type Scale } from "./conversion.js";
import { areSameDimensions, parseDimensions } from "./dimensions.js";

/** In kelvin. */
export const ZERO_CELSIUS = 273.15;

type Definition = readonly [factor: number, offset: number];

const FIVE_NINTHS = 0.5555555555555556;
const FAHRENHEIT: Definition = [FIVE_NINTHS, -459.67];
const CELSIUS: Definition = [1, -273.15];

/** Other ways to define these on the kelvin. By the formula, 0 degrees would be 827 K or below absolute zero. */
const MISWRITTEN: readonly { readonly written: Definition; readonly meant: Definition }[] = [
  // IFC4's own example has the factor upside down.
  { written: [1.8, -459.67], meant: FAHRENHEIT },
  // The offset is added on the way to kelvin, before or after the factor.
  { written: [FIVE_NINTHS, 459.67], meant: FAHRENHEIT },
  { written: [FIVE_NINTHS, 255.372], meant: FAHRENHEIT },
  { written: [1, 273.15], meant: CELSIUS },
];

/** The scale on which a value `v` is `(v − offset) × factor` in the base unit, as IFC4X3 defines Fahrenheit. */
export function shiftedScale(base: Scale, writtenFactor: number, writtenOffset: number): Scale {
  const written: Definition = [writtenFactor, writtenOffset];
  const [factor, offset] = isKelvin(base) ? corrected(written) : written;
  const scale = { ...base, factor: base.factor * factor };
  return { ...scale, offset: base.offset - offset * sizeOf(scale) };
}

/** IFC2X3 has no offsets, so there only its name tells Fahrenheit from Rankine. `undefined` for any other unit. */
export function fahrenheitByName(name: unknown, base: Scale, factor: number): Scale | undefined {
  const kelvin = { ...base, offset: 0 };
  if (typeof name !== "string" || !/fahrenheit/i.test(name) || !isKelvin(kelvin)) return undefined;
  return isNear(factor, FIVE_NINTHS) || isNear(factor, 1.8) ? shiftedScale(kelvin, ...FAHRENHEIT) : undefined;
}

function corrected(definition: Definition): Definition {
  const [factor, offset] = definition;
  return (
    MISWRITTEN.find(({ written }) => isNear(factor, written[0]) && isNear(offset, written[1]))?.meant ?? definition
  );
}

function isKelvin(scale: Scale): boolean {
  return sizeOf(scale) === 1 && scale.offset === 0 && areSameDimensions(scale.dimensions, parseDimensions("K"));
}

/** Files round 5/9 to as few as three digits. */
function isNear(value: number, target: number): boolean {
  return Math.abs(value / target - 1) < 1e-3;
}
