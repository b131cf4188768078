import type { Catalog } from "../schema/catalog.js";
import type { Member } from "../schema/layout.js";
import type { ValueType } from "../schema/value-type.js";
import { describeValue } from "./admit.js";
import { replace } from "./edit.js";
import { GrowingList } from "./growing-list.js";
import { Instance, isAggregate, isTagged, valuesOf } from "./instance.js";
import { isAmendable, takeOut } from "./items.js";
import { lossesAt } from "./problem.js";
import type { Store } from "./store.js";

/** What one attribute is to lose. */
interface Loss {
  /** Present where the attribute is changed item by item instead of being rebuilt. */
  readonly list: GrowingList | undefined;
  readonly targets: Set<Instance>;
  /** Of the list's items. */
  count: number;
  /** What is left: the list, the rebuilt value, or `undefined` where that would be invalid. */
  rest: unknown;
}

/** An aggregate up to this size is quicker to rebuild than to index. */
const MAX_REBUILT_LENGTH = 16;

/** The removal of an instance, with all that follows from it, worked out before anything is changed. */
export class Detachment {
  /** Grows while it is planned. */
  readonly doomed: Set<Instance>;
  readonly #store: Store;
  readonly #losses = new Map<Instance, Map<Member, Loss>>();

  constructor(store: Store, entity: Instance) {
    this.#store = store;
    this.doomed = new Set([entity]);
  }

  /** Works out what becomes of a referrer without the target. */
  plan(referrer: Instance, target: Instance): void {
    const losses = this.#losses.get(referrer) ?? new Map<Member, Loss>();
    this.#losses.set(referrer, losses);
    for (const slot of referrer.$kind.layout.slots) {
      const type = this.#store.binding.catalog.valueType(slot.type);
      const list = this.#listAt(referrer, slot, type);
      const loss = losses.get(slot) ?? { list, targets: new Set(), count: 0, rest: undefined };
      if (list !== undefined && type.kind === "aggregate") {
        if (list.count(target) === 0) continue;
        loss.targets.add(target);
        loss.count += list.count(target);
        loss.rest = list.size - loss.count < type.min ? undefined : list;
      } else {
        const value = valuesOf(referrer)[slot.position];
        loss.rest = without(value, type, this.doomed, this.#store.binding.catalog);
        if (loss.rest === value) continue;
      }
      losses.set(slot, loss);
      if (loss.rest === undefined && this.#isRequired(referrer, slot)) this.doomed.add(referrer);
    }
  }

  apply(): void {
    const store = this.#store;
    const changes = [...this.#losses].flatMap(([owner, losses]) =>
      this.doomed.has(owner) ? [] : Array.from(losses, ([slot, loss]) => ({ owner, slot, ...loss })),
    );
    for (const { owner, slot, list } of changes) {
      if (list !== undefined || !this.#isFaulty(owner, slot)) continue;
      throw new Error(`Cannot detach from ${describeValue(owner)}.${slot.name}: it was read in part. Assign it first.`);
    }
    for (const { owner, slot, list, targets, rest } of changes) {
      if (list !== undefined && rest === list) takeOut(store, owner, slot, list, targets);
      else replace(store, owner, slot, rest);
    }
    for (const instance of this.doomed) store.remove(instance);
  }

  #isRequired(owner: Instance, { optional, key }: Member): boolean {
    return !optional || this.#store.binding.conventions.requiredByRule?.[key]?.(owner) === true;
  }

  /** A list keeps the cost from following its length, and keeps the items that were not read. */
  #listAt(owner: Instance, slot: Member, type: ValueType): GrowingList | undefined {
    if (type.kind !== "aggregate" || type.reference.kind === "ARRAY") return undefined;
    const { element } = type;
    if (element.kind !== "entity" && (element.kind !== "select" || element.tags.size > 0)) return undefined;
    const items = GrowingList.at(owner, slot.position) ?? valuesOf(owner)[slot.position];
    const isRebuilt = isAggregate(items) && items.length <= MAX_REBUILT_LENGTH && !this.#isFaulty(owner, slot);
    return isRebuilt || !isAmendable(this.#store, owner, slot) ? undefined : GrowingList.open(owner, slot.position);
  }

  #isFaulty(owner: Instance, slot: Member): boolean {
    return lossesAt(this.#store.recordProblems(owner), slot.position).length > 0;
  }
}

/** The same value where it holds none of the doomed, and `undefined` where it is invalid without them. */
function without(value: unknown, type: ValueType, doomed: ReadonlySet<Instance>, catalog: Catalog): unknown {
  if (value instanceof Instance) return doomed.has(value) ? undefined : value;
  if (isTagged(value)) {
    const inner = without(value.value, catalog.valueType(value.$type), doomed, catalog);
    if (inner === value.value) return value;
    return inner === undefined ? undefined : Object.freeze({ $type: value.$type, value: inner });
  }
  if (type.kind !== "aggregate" || !isAggregate(value)) return value;
  const items = value.map((item) => without(item, type.element, doomed, catalog));
  if (items.every((item, index) => item === value[index])) return value;
  const kept = type.reference.optional ? items : items.filter((item) => item !== undefined);
  return kept.length < type.min ? undefined : Object.freeze(kept);
}
