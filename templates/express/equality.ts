import { Instance, isAggregate, isBinary, isTagged, valuesOf } from "../model/instance.js";
import type { Logical } from "../values.js";
import { traits, type Aggregate } from "./aggregates.js";
import { digitsOf } from "./bits.js";
import { describeAs, enumerated } from "./described.js";
import { Tally, untag } from "./identity.js";
import { and, not, or } from "./logic.js";
import { foldedFor } from "./sets.js";

/** For each level of a nested aggregate, whether it is a SET or BAG, whose order does not count. */
type Unordered = readonly boolean[];

const ORDERED: Unordered = [];
const IN_ANY_ORDER: Unordered = [true];
const MAX_MATCHING_DEPTH = 200;

/** Clauses 12.2.1 and 12.2.2 of ISO 10303-11. */
class Comparison {
  readonly #byValue: boolean;
  readonly #outer: Comparison | undefined;
  readonly #depth: number;
  /** Pairs of instances that count as equal while their attributes are compared, which ends cycles. */
  readonly #assumed = new Map<Instance, Set<Instance>>();
  /** A list rather than recursion, because a chain of references can be longer than the stack. */
  readonly #pending: [unknown, unknown, Unordered][] = [];

  constructor(byValue: boolean, outer?: Comparison) {
    this.#byValue = byValue;
    this.#outer = outer;
    this.#depth = outer === undefined ? 0 : outer.#depth + 1;
  }

  run(left: unknown, right: unknown, unordered: Unordered): Logical {
    let result = this.#step(left, right, unordered);
    for (let next = this.#pending.pop(); next !== undefined && result !== false; next = this.#pending.pop()) {
      result = and(result, this.#step(...next));
    }
    return result;
  }

  #step(left: unknown, right: unknown, unordered: Unordered): Logical {
    if (left === undefined || right === undefined) return "UNKNOWN";
    if (left === right) return true;
    if (isTagged(left) && isTagged(right) && left.$type !== right.$type && !(this.#byValue && areRelated(left, right)))
      return false;
    if (isTagged(left) || isTagged(right)) return this.#step(untag(left), untag(right), unordered);
    if (isAggregate(left) && isAggregate(right))
      return this.#aggregates(foldedFor(left, right), foldedFor(right, left), unordered);
    if (isBinary(left) && isBinary(right)) return digitsOf(left) === digitsOf(right);
    return this.#byValue && left instanceof Instance && right instanceof Instance && this.#instances(left, right);
  }

  #instances(left: Instance, right: Instance): boolean {
    if (left.$kind !== right.$kind) return false;
    if (this.#assumes(left, right)) return true;
    this.#assumed.set(left, (this.#assumed.get(left) ?? new Set<Instance>()).add(right));
    const [a, b] = [valuesOf(left), valuesOf(right)];
    const { catalog } = left.$kind.binding;
    left.$kind.slotTypes.forEach((type, position) => {
      if (a[position] !== b[position])
        this.#pending.push([describeAs(a[position], type, catalog), describeAs(b[position], type, catalog), ORDERED]);
    });
    return true;
  }

  #assumes(left: Instance, right: Instance): boolean {
    return (
      this.#assumed.get(left)?.has(right) === true || (this.#outer !== undefined && this.#outer.#assumes(left, right))
    );
  }

  #aggregates(left: Aggregate<unknown>, right: Aggregate<unknown>, [isUnordered, ...inner]: Unordered): Logical {
    if (left.length !== right.length) return false;
    const ignoresOrder = isUnordered === true || [left, right].some((items) => traits.get(items)?.unordered);
    if (ignoresOrder && left.length > 1) return this.#match(left, right, inner);
    left.forEach((item, index) => this.#pending.push([item, right[index], inner]));
    return true;
  }

  /** Pairs identical items by hashing, and searches only among the rest. */
  #match(left: Aggregate<unknown>, right: Aggregate<unknown>, inner: Unordered): Logical {
    if (this.#depth > MAX_MATCHING_DEPTH) return "UNKNOWN";
    const [inLeft, inRight] = [new Tally(left), new Tally(right)];
    const candidates = right.filter((item) => item === undefined || !inLeft.take(item));
    let result: Logical = true;
    for (const item of left.filter((each) => each === undefined || !inRight.take(each))) {
      let best: Logical = false;
      const found = candidates.findIndex(
        (other) => (best = or(best, within(this, this.#byValue).run(item, other, inner))) === true,
      );
      if (found >= 0) candidates.splice(found, 1);
      result = and(result, best);
      if (result === false) break;
    }
    return result;
  }
}

/** Outside the class, because tsc gives a class that names itself an alias, which keeps it in every bundle. */
function within(outer: Comparison, byValue: boolean): Comparison {
  return new Comparison(byValue, outer);
}

/** Items of unrelated enumerations differ from each other, and from strings, whatever their spelling. */
function areRelated(left: object, right: object): boolean {
  return enumerated.get(left)?.family === enumerated.get(right)?.family;
}

function compare(left: unknown, right: unknown, byValue: boolean, unordered: Unordered): Logical {
  if (left === undefined || right === undefined) return "UNKNOWN";
  if (left === right) return true;
  if (typeof left !== "object" && typeof right !== "object") return false;
  if (!byValue && left instanceof Instance) return false;
  return new Comparison(byValue).run(left, right, unordered);
}

/** `=`: entities compare by their attributes. */
export function deepEqual(left: unknown, right: unknown, unordered = ORDERED): Logical {
  return compare(left, right, true, unordered);
}

export function notDeepEqual(left: unknown, right: unknown, unordered = ORDERED): Logical {
  return not(compare(left, right, true, unordered));
}

/** `=` on a SET or BAG. */
export function equalInAnyOrder(left: unknown, right: unknown): Logical {
  return compare(left, right, true, IN_ANY_ORDER);
}

export function notEqualInAnyOrder(left: unknown, right: unknown): Logical {
  return not(equalInAnyOrder(left, right));
}

/** `:=:`: entities compare by identity. */
export function same(left: unknown, right: unknown, unordered = ORDERED): Logical {
  return compare(left, right, false, unordered);
}

export function notSame(left: unknown, right: unknown, unordered = ORDERED): Logical {
  return not(compare(left, right, false, unordered));
}

function contains(
  items: Aggregate<unknown> | undefined,
  value: unknown,
  byValue: boolean,
  unordered: Unordered,
): Logical {
  if (items === undefined || value === undefined) return "UNKNOWN";
  const wanted = typeof value === "string" && traits.get(items)?.typeNames ? value.toUpperCase() : value;
  let result: Logical = false;
  for (const item of items) {
    const outcome = compare(wanted, item, byValue, unordered);
    if (outcome === true) return true;
    if (outcome !== false) result = outcome;
  }
  return result;
}

export function isIn(value: unknown, items: Aggregate<unknown> | undefined, unordered = ORDERED): Logical {
  return contains(items, value, false, unordered);
}

export function valueIn(items: Aggregate<unknown> | undefined, value: unknown, unordered = ORDERED): Logical {
  return contains(items, value, true, unordered);
}

export function valueUnique(items: Aggregate<unknown> | undefined, unordered = ORDERED): Logical {
  if (items === undefined) return "UNKNOWN";
  if (items.every((item) => item !== undefined && typeof item !== "object"))
    return new Set(items).size === items.length;
  return items.reduce<Logical>(
    (result, item, index) => result && and(result, not(valueIn(items.slice(index + 1), item, unordered))),
    true,
  );
}
