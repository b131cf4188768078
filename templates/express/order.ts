import { isBinary } from "../model/instance.js";
import type { Logical } from "../values.js";
import { digitsOf } from "./bits.js";
import { untag } from "./identity.js";

/** Negative, zero or positive; NaN where either is `?` or the two have no order (ISO 10303-11, 12.2.1). */
function order(left: unknown, right: unknown): number {
  if (typeof left === "number" && typeof right === "number") return left === right ? 0 : left - right;
  const [a, b] = [untag(left), untag(right)];
  if (a !== left || b !== right) return order(a, b);
  if (isBinary(a) && isBinary(b)) return order(digitsOf(a), digitsOf(b));
  if (typeof a === "boolean" && typeof b === "boolean") return Number(a) - Number(b);
  if (typeof a !== "string" || typeof b !== "string") return NaN;
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

export function less(left: unknown, right: unknown): Logical {
  const sign = order(left, right);
  return Number.isNaN(sign) ? "UNKNOWN" : sign < 0;
}

export function lessOrEqual(left: unknown, right: unknown): Logical {
  const sign = order(left, right);
  return Number.isNaN(sign) ? "UNKNOWN" : sign <= 0;
}

export function greater(left: unknown, right: unknown): Logical {
  return less(right, left);
}

export function greaterOrEqual(left: unknown, right: unknown): Logical {
  return lessOrEqual(right, left);
}

/** `{low < item <= high}` is UNKNOWN when any of the three is `?`, even if the other comparison fails. */
export function interval(
  low: unknown,
  lowOperator: "<" | "<=",
  item: unknown,
  highOperator: "<" | "<=",
  high: unknown,
): Logical {
  const lower = (lowOperator === "<" ? less : lessOrEqual)(low, item);
  const upper = (highOperator === "<" ? less : lessOrEqual)(item, high);
  return lower === "UNKNOWN" || upper === "UNKNOWN" ? "UNKNOWN" : lower && upper;
}

/** An enumeration item's or a logical value's place in its order. */
export function ordinal(value: unknown, values: readonly unknown[]): number | undefined {
  const index = values.indexOf(untag(value));
  return index < 0 ? undefined : index;
}
