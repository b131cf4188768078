import type { Dimensions } from "./dimensions.js";

/** A value `v` in a unit is `v × factor × 10^exponent + offset` in SI. */
export interface Scale {
  readonly factor: number;
  /** Kept apart from the factor, because dividing by 1000 is exact where multiplying by 0.001 is not. */
  readonly exponent: number;
  readonly offset: number;
  readonly dimensions: Dimensions;
}

/** Between one unit and SI, as the unit was when this was made. */
export interface Conversion {
  readonly toSI: (value: number) => number;
  readonly fromSI: (value: number) => number;
}

export const UNCHANGED: Conversion = { toSI: (value) => value, fromSI: (value) => value };

/** One step of the unit, in SI. */
export function sizeOf({ factor, exponent }: Scale): number {
  return factor * powerOfTen(exponent);
}

export function conversionBy({ factor, exponent, offset }: Scale): Conversion {
  if (factor === 1 && exponent === 0 && offset === 0) return UNCHANGED;
  const multiplier = powerOfTen(Math.max(exponent, 0));
  const divisor = powerOfTen(Math.max(-exponent, 0));
  const toSI = (value: number): number => (value * factor * multiplier) / divisor + offset;
  const fromSI = (value: number): number => {
    const computed = ((value - offset) * divisor) / multiplier / factor;
    // 1.001 × 1000 is 1000.9999999999999, which nobody wants in a file when 1001 converts back as well.
    const rounded = Number(computed.toPrecision(12));
    return toSI(rounded) === value ? rounded : computed;
  };
  return { toSI, fromSI };
}

/** Engines may round `10 ** n` wrongly, but not a literal. */
function powerOfTen(exponent: number): number {
  return Number(`1e${exponent}`);
}
