import { Instance, isAggregate, isBinary, isTagged } from "../model/instance.js";
import { traits } from "./aggregates.js";
import { digitsOf } from "./bits.js";

const serials = new WeakMap<Instance, number>();
let lastSerial = 0;

export function untag(value: unknown): unknown {
  return isTagged(value) ? untag(value.value) : value;
}

/** A text that two values share exactly when they are instance-equal and have the same tags. A SET must say that it is one. */
export function fingerprint(value: unknown): string {
  if (value instanceof Instance) {
    if (!serials.has(value)) serials.set(value, ++lastSerial);
    return `#${serials.get(value) ?? 0}`;
  }
  if (isAggregate(value)) {
    const items = value.map(fingerprint);
    return `(${(traits.get(value)?.unordered ? items.sort() : items).join()})`;
  }
  if (isTagged(value)) return `${value.$type}(${fingerprint(value.value)})`;
  if (isBinary(value)) return `%${digitsOf(value)}`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

/** Counts values by instance equality, in constant time for each. */
export class Tally {
  readonly #simple = new Map<unknown, number>();
  #composite: Map<unknown, number> | undefined;

  constructor(values: readonly unknown[] = []) {
    for (const value of values) this.add(value);
  }

  /** Returns the count before. */
  add(value: unknown, times = 1): number {
    const isSimple = typeof value !== "object" || value instanceof Instance;
    const counts = isSimple ? this.#simple : (this.#composite ??= new Map<unknown, number>());
    const key = isSimple ? value : fingerprint(value);
    const before = counts.get(key) ?? 0;
    counts.set(key, before + times);
    return before;
  }

  /** Uses up one of the value, if there is one left. */
  take(value: unknown): boolean {
    return this.add(value, -1) > 0;
  }
}
