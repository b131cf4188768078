import { fingerprint, Tally } from "../express/identity.js";
import { forEachReference, Instance, isAggregate, valuesOf } from "./instance.js";
import { lossesAt } from "./problem.js";

/** By position. */
const lists = /* @__PURE__ */ new WeakMap<Instance, (GrowingList | undefined)[]>();

/** What tells items apart: identity for an entity, and the value for all else. */
export function keyOf(item: unknown): unknown {
  return typeof item !== "object" || item instanceof Instance ? item : fingerprint(item);
}

/** An aggregate that gains and loses items in constant time. Its array is made when it is next read. */
export class GrowingList {
  /** How many more items the file has, which could not be read. */
  readonly unread: number;
  /** By serial number, in order. */
  readonly #items = new Map<number, unknown>();
  readonly #references = new Tally();
  /** By key. Appending to a LIST never needs it. */
  #serials: Map<unknown, number[]> | undefined;
  #nextSerial = 0;
  #snapshot: readonly unknown[] | undefined;

  /** The list behind an attribute, if it has one. */
  static at(instance: Instance, position: number): GrowingList | undefined {
    return lists.get(instance)?.[position];
  }

  /** The list behind an attribute, unless that is unset. It stays there until the next assignment. */
  static open(instance: Instance, position: number): GrowingList | undefined {
    const values = valuesOf(instance);
    const known = lists.get(instance) ?? [];
    const items = known[position] ?? values[position];
    if (!isAggregate(items)) return known[position];
    const problems = instance.$store?.recordProblems(instance) ?? [];
    const list = (known[position] = new GrowingList(items, lossesAt(problems, position).length));
    lists.set(instance, known);
    // As an accessor in the values, it costs the readers of all other attributes nothing.
    Object.defineProperty(values, position, {
      get: () => (list.#snapshot ??= Object.freeze([...list.#items.values()])),
      set(value: unknown): void {
        known[position] = undefined;
        Object.defineProperty(values, position, { value, writable: true });
      },
    });
    return list;
  }

  private constructor(items: readonly unknown[], unread: number) {
    for (const item of items) this.append(item);
    this.#snapshot = items;
    this.unread = unread;
  }

  /** With the unread items, which a save keeps. */
  get size(): number {
    return this.#items.size + this.unread;
  }

  count(key: unknown): number {
    return this.#index().get(key)?.length ?? 0;
  }

  append(item: unknown): void {
    if (this.#serials !== undefined) enter(this.#serials, item, this.#nextSerial);
    this.#items.set(this.#nextSerial++, item);
    forEachReference(item, (target) => this.#references.add(target));
    this.#snapshot = undefined;
  }

  /** Takes out the items with these keys, and returns the entities that no item refers to any more. */
  discard(keys: Iterable<unknown>): Instance[] {
    const lost: Instance[] = [];
    for (const key of keys) {
      for (const serial of this.#index().get(key) ?? []) {
        forEachReference(this.#items.get(serial), (target) => {
          if (this.#references.add(target, -1) === 1) lost.push(target);
        });
        this.#items.delete(serial);
      }
      this.#index().delete(key);
    }
    this.#snapshot = undefined;
    return lost;
  }

  #index(): Map<unknown, number[]> {
    if (this.#serials === undefined) {
      this.#serials = new Map();
      for (const [serial, item] of this.#items) enter(this.#serials, item, serial);
    }
    return this.#serials;
  }
}

function enter(serials: Map<unknown, number[]>, item: unknown, serial: number): void {
  const key = keyOf(item);
  if (serials.get(key)?.push(serial) === undefined) serials.set(key, [serial]);
}
