import type { Logical } from "../values.js";

/** Clauses 12.1 and 15 of ISO 10303-11. An operand that is `?`, or outside a function's domain, gives `?`. */
type Operand = number | undefined;

function apply(value: Operand, compute: (value: number) => number): Operand {
  const result = value === undefined ? NaN : compute(value);
  return Number.isNaN(result) ? undefined : result;
}

export function add(left: Operand, right: Operand): Operand {
  return left === undefined || right === undefined ? undefined : left + right;
}

export function subtract(left: Operand, right: Operand): Operand {
  return left === undefined || right === undefined ? undefined : left - right;
}

/** Adding 0 turns -0, which EXPRESS does not have, into 0. */
export function multiply(left: Operand, right: Operand): Operand {
  return left === undefined || right === undefined ? undefined : left * right + 0;
}

export function divide(left: Operand, right: Operand): Operand {
  return left === undefined || right === undefined || right === 0 ? undefined : left / right + 0;
}

export function negate(value: Operand): Operand {
  return value === undefined ? undefined : 0 - value;
}

/** Rounds down, so that MOD has the sign of its right operand. A real operand is cut to an integer first. */
export function div(left: Operand, right: Operand): Operand {
  return apply(divide(apply(left, Math.trunc), apply(right, Math.trunc)), Math.floor);
}

export function mod(left: Operand, right: Operand): Operand {
  return subtract(apply(left, Math.trunc), multiply(div(left, right), apply(right, Math.trunc)));
}

export function power(base: Operand, exponent: Operand): Operand {
  return exponent === undefined || (base === 0 && exponent < 0) ? undefined : apply(base, (value) => value ** exponent);
}

export const abs = (value: Operand): Operand => apply(value, Math.abs);
export const acos = (value: Operand): Operand => apply(value, Math.acos);
export const asin = (value: Operand): Operand => apply(value, Math.asin);
export const cos = (value: Operand): Operand => apply(value, Math.cos);
export const exp = (value: Operand): Operand => apply(value, Math.exp);
export const sin = (value: Operand): Operand => apply(value, Math.sin);
export const sqrt = (value: Operand): Operand => apply(value, Math.sqrt);
export const tan = (value: Operand): Operand => apply(value, Math.tan);
export const log = (value: Operand): Operand => (value === 0 ? undefined : apply(value, Math.log));
export const log2 = (value: Operand): Operand => (value === 0 ? undefined : apply(value, Math.log2));
export const log10 = (value: Operand): Operand => (value === 0 ? undefined : apply(value, Math.log10));

/** Between -PI/2 and PI/2, unlike `Math.atan2`. */
export function atan(opposite: Operand, adjacent: Operand): Operand {
  return adjacent === undefined ? undefined : apply(opposite, (value) => Math.atan(value / (adjacent + 0)));
}

export function odd(value: Operand): Logical {
  return value === undefined ? "UNKNOWN" : Math.abs(value % 2) === 1;
}

/** The values of a REPEAT's counter. `to` is included. With a bound or step that is `?`, or a step of 0, there are none. */
export function* range(from: Operand, to: Operand, ...step: [] | [by: Operand]): Generator<number> {
  // A default value would also replace a step that is `?`.
  const by = step.length === 0 ? 1 : step[0];
  if (from === undefined || to === undefined || by === undefined || by === 0) return;
  for (let value = from; by > 0 ? value <= to : value >= to; value += by) yield value;
}
