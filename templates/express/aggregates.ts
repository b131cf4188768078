/** An aggregate while a rule computes with it: any item can be `?`. */
export type Aggregate<Item> = readonly (Item | undefined)[];
/** An aggregate that one variable alone holds, so that it can be changed in place. */
export type OwnAggregate<Item> = (Item | undefined)[];

type Operand<Item> = Aggregate<Item> | undefined;
type Index = number | undefined;

interface Traits {
  /** The first index of an ARRAY whose type does not give it. */
  readonly low?: number;
  /** What it is, where its type does not say. With neither this nor `low` it is a LIST. */
  readonly unordered?: "SET" | "BAG";
  /** It came from TYPEOF, so its strings compare without regard to case. */
  readonly typeNames?: true;
}

/** Beyond this an aggregate that a rule builds is `?`, so that a number in a file cannot use up the memory. */
const MAX_LENGTH = 50_000_000;

export const traits = /* @__PURE__ */ new WeakMap<object, Traits>();

export function inheritTraits<Result extends object>(result: Result, source: object): Result {
  const known = traits.get(source);
  if (known !== undefined) traits.set(result, known);
  return result;
}

export function sizeOf(items: Operand<unknown>): Index {
  return items?.length;
}

/** The item at an index as EXPRESS counts it: from 1, or from the `low` of an ARRAY. */
export function at<Item>(items: Operand<Item>, index: Index, low: Index = 1): Item | undefined {
  return items === undefined || index === undefined || index < low ? undefined : items[index - low];
}

export function loIndex(items: Operand<unknown>, low?: number): Index {
  return items && (low ?? traits.get(items)?.low ?? 1);
}

export function hiIndex(items: Operand<unknown>, low?: number): Index {
  return items && (loIndex(items, low) ?? 1) + items.length - 1;
}

/** A declared bound, which is `?` when the aggregate is. */
export function boundOf(items: Operand<unknown>, bound: Index): Index {
  return items && bound;
}

/** A copy that carries its first index with it. */
export function startingAt<const Item>(items: Operand<Item>, low: Index): Operand<Item> {
  if (items === undefined || low === undefined) return undefined;
  const result = [...items];
  traits.set(result, { low });
  return result;
}

/** A copy that carries with it that it is a SET or a BAG. */
export function unorderedAs<const Item>(items: Operand<Item>, unordered: "SET" | "BAG"): Operand<Item> {
  if (items === undefined) return undefined;
  const result = [...items];
  traits.set(result, { ...traits.get(items), unordered });
  return result;
}

export function mapItems<Item, const Result>(
  items: Operand<Item>,
  convert: (item: Item) => Result | undefined,
): Operand<Result> {
  return (
    items &&
    inheritTraits(
      items.map((item) => (item === undefined ? undefined : convert(item))),
      items,
    )
  );
}

/** `[item : times]` */
export function repeat<const Item>(item: Item | undefined, times: Index): Operand<Item> {
  return times !== undefined && times >= 0 && times <= MAX_LENGTH
    ? Array.from({ length: times }, () => item)
    : undefined;
}

/** One element as the operand of `+` or `-`. */
export function single<const Item>(item: Item | undefined): Operand<Item> {
  return item === undefined ? undefined : [item];
}

export function copy<const Item>(items: Operand<Item>): OwnAggregate<Item> | undefined {
  return items && inheritTraits([...items], items);
}

/** An aggregate that has no value yet starts empty, and grows as far as the index needs. */
export function setItem<Item>(
  items: OwnAggregate<Item> | undefined,
  index: Index,
  item: NoInfer<Item> | undefined,
  low: Index = 1,
): OwnAggregate<Item> | undefined {
  const offset = (index ?? NaN) - low;
  if (!Number.isInteger(offset) || offset < 0 || offset >= MAX_LENGTH) return undefined;
  const result = items ?? [];
  while (result.length < offset) result.push(undefined);
  result[offset] = item;
  return result;
}

export function withItem<Old, const New>(
  items: Operand<Old>,
  index: Index,
  item: New | undefined,
  low?: Index,
): Operand<Old | New> {
  return setItem<Old | New>(copy(items), index, item, low);
}

/** The built-in INSERT: after `position`, where 0 is the start. */
export function withInserted<Old, const New>(
  items: Operand<Old>,
  item: New | undefined,
  position: Index,
): Operand<Old | New> {
  if (items === undefined || item === undefined || position === undefined || position < 0 || position > items.length)
    return undefined;
  return [...items.slice(0, position), item, ...items.slice(position)];
}

/** The built-in REMOVE. */
export function withRemoved<Item>(items: Operand<Item>, position: Index): Operand<Item> {
  if (items === undefined || position === undefined || position < 1 || position > items.length) return undefined;
  return items.filter((_, index) => index !== position - 1);
}
