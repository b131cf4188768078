import { isAggregate } from "../model/instance.js";
import type { Logical } from "../values.js";
import { and, not } from "./logic.js";

/** `=` on numbers, strings, items, logical values and lists of numbers. Most bundles need no other comparison. */
export function equal(left: unknown, right: unknown): Logical {
  if (left === undefined || right === undefined) return "UNKNOWN";
  if (left === right || !isAggregate(left) || !isAggregate(right)) return left === right;
  if (left.length !== right.length) return false;
  return left.reduce<Logical>((result, item, index) => and(result, equal(item, right[index])), true);
}

export function notEqual(left: unknown, right: unknown): Logical {
  return not(equal(left, right));
}
