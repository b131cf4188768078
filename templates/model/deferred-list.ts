/** A long list of numbers that is still text in the file. It was found faultless, and all its sizes are within bounds. */
export interface DeferredList {
  /** Flat. The array is lent: it is overwritten when another list of the model is read. */
  numbers(): Float64Array;
  /** The attribute's value. */
  build(): readonly unknown[];
}

/** By position. */
const lists = /* @__PURE__ */ new WeakMap<unknown[], (DeferredList | undefined)[]>();

/** The list among a record's values, until the attribute is read or assigned. */
export function deferredAt(values: unknown[], position: number): DeferredList | undefined {
  return lists.get(values)?.[position];
}

/** Puts off building the list's arrays until the value is read. A mesh would take an array for each point. */
export function defer(values: unknown[], position: number, list: DeferredList): void {
  const known = lists.get(values) ?? [];
  known[position] = list;
  lists.set(values, known);
  const settle = (value: unknown): unknown => {
    known[position] = undefined;
    Object.defineProperty(values, position, { value, writable: true });
    return value;
  };
  Object.defineProperty(values, position, {
    configurable: true,
    enumerable: true,
    get: () => settle(list.build()),
    set: settle,
  });
}
