import type { Logical } from "../values.js";
import { inheritTraits, single, traits, type Aggregate, type OwnAggregate } from "./aggregates.js";
import { asAggregate } from "./conversions.js";
import { Tally } from "./identity.js";

/** Clause 12.6 of ISO 10303-11. Elements compare by instance, and each operation is linear. */
type Operand<Item> = Aggregate<Item> | undefined;

/** What a growing SET holds already, so that adding to it in a loop does not search it each time. */
const tallies = /* @__PURE__ */ new WeakMap<object, Tally>();
const MAX_SEARCHED_LENGTH = 24;

/** `items` in upper case where they meet names from TYPEOF. */
export function foldedFor<Item>(items: Aggregate<Item>, other: object): Aggregate<Item> {
  if (!traits.get(other)?.typeNames) return items;
  return inheritTraits(
    items.map((item) => (typeof item === "string" ? (item.toUpperCase() as Item) : item)),
    other,
  );
}

export function concat<const Left, const Right>(left: Operand<Left>, right: Operand<Right>): Operand<Left | Right> {
  return left && right && [...left, ...right];
}

export function distinct<const Item>(items: Operand<Item>): Operand<Item> {
  if (items === undefined || items.length < 2) return items;
  const seen = new Tally();
  return inheritTraits(
    items.filter((item) => seen.add(item) === 0),
    items,
  );
}

export function union<const Left, const Right>(left: Operand<Left>, right: Operand<Right>): Operand<Left | Right> {
  if (left === undefined || right === undefined) return undefined;
  const folded = foldedFor(left, right);
  return distinct<Left | Right>(inheritTraits([...folded, ...foldedFor(right, left)], folded));
}

/** `+` where only the values know whether it is on a SET. An operand that carries no kind takes the other's. */
export function combine<const Left, const Right>(left: Operand<Left>, right: Operand<Right>): Operand<Left | Right> {
  if (left === undefined || right === undefined) return undefined;
  const model = traits.get(left)?.unordered ? left : right;
  const unordered = traits.get(model)?.unordered;
  const result = unordered === "SET" ? union(left, right) : concat(left, right);
  return result && unordered ? inheritTraits(result, model) : result;
}

/** A GENERIC operand of `+` or `-`, which is an aggregate or one element. */
export function asAddend(value: unknown): Operand<unknown> {
  return asAggregate(value) ?? single(value);
}

export function concatInto<Item>(
  target: OwnAggregate<Item> | undefined,
  items: Operand<NoInfer<Item>>,
): OwnAggregate<Item> | undefined {
  if (target === undefined || items === undefined) return undefined;
  for (const item of items) target.push(item);
  return target;
}

/** The generator uses this only on a variable whose items are never assigned, so the tally stays true. */
export function unionInto<Item>(
  target: OwnAggregate<Item> | undefined,
  items: Operand<NoInfer<Item>>,
): OwnAggregate<Item> | undefined {
  if (target === undefined || items === undefined) return undefined;
  if (traits.get(target)?.typeNames || traits.get(items)?.typeNames) return union(target, items) as OwnAggregate<Item>;
  for (const item of items) {
    const isSearched = target.length < MAX_SEARCHED_LENGTH && typeof item !== "object" && !tallies.has(target);
    if (isSearched ? !target.includes(item) : tallyOf(target).add(item) === 0) target.push(item);
  }
  return target;
}

function tallyOf(items: Aggregate<unknown>): Tally {
  const tally = tallies.get(items) ?? new Tally(items);
  tallies.set(items, tally);
  return tally;
}

function partition<Item>(left: Aggregate<Item>, right: Aggregate<unknown>, keepsMatched: boolean): Aggregate<Item> {
  const available = new Tally(foldedFor(right, left));
  const folded = foldedFor(left, right);
  return inheritTraits(
    folded.filter((item) => available.take(item) === keepsMatched),
    folded,
  );
}

export function intersection<const Item>(left: Operand<Item>, right: Operand<unknown>): Operand<Item> {
  return left && right && partition(left, right, true);
}

export function difference<const Item>(left: Operand<Item>, right: Operand<unknown>): Operand<Item> {
  return left && right && partition(left, right, false);
}

export function isSubset(left: Operand<unknown>, right: Operand<unknown>): Logical {
  return left === undefined || right === undefined ? "UNKNOWN" : partition(left, right, false).length === 0;
}
