import { describeValue } from "../../model/admit.js";
import { propertyOf, type Instance } from "../../model/instance.js";
import { StoredModel } from "../../model/model.js";
import type { Store, Watcher } from "../../model/store.js";
import type { Member } from "../../schema/layout.js";
import type { Entity } from "../../values.js";

const indexes = /* @__PURE__ */ new WeakMap<Store, GlobalIdIndex>();

export function findByGlobalId(model: object, globalId: string): Entity | undefined {
  const store = StoredModel.storeOf(model);
  if (typeof globalId !== "string") throw new TypeError(`byGlobalId: expected text, got ${describeValue(globalId)}`);
  const index = indexes.get(store) ?? new GlobalIdIndex(store);
  indexes.set(store, index);
  return index.first(globalId);
}

class GlobalIdIndex implements Watcher {
  /** A GlobalId that several have is absent here from when its first holder loses it until it is next asked for. */
  readonly #first = new Map<string, Instance>();
  /** All holders of each GlobalId that several have had. */
  readonly #shared = new Map<string, Set<Instance>>();

  constructor(store: Store) {
    for (const root of store.all("IfcRoot")) this.#enter(root, propertyOf(root, "GlobalId"));
    store.watchers.push(this);
  }

  first(globalId: string): Instance | undefined {
    const known = this.#first.get(globalId);
    if (known !== undefined) return known;
    let first: Instance | undefined;
    for (const holder of this.#shared.get(globalId) ?? []) if (holder.$row < (first?.$row ?? Infinity)) first = holder;
    if (first !== undefined) this.#first.set(globalId, first);
    return first;
  }

  update(instance: Instance, { key }: Member, lost: unknown, gained: unknown): void {
    if (key !== "IfcRoot.GlobalId") return;
    if (typeof lost === "string") {
      this.#shared.get(lost)?.delete(instance);
      if (this.#first.get(lost) === instance) this.#first.delete(lost);
    }
    this.#enter(instance, gained);
  }

  #enter(instance: Instance, globalId: unknown): void {
    if (typeof globalId !== "string") return;
    const first = this.first(globalId);
    if (first === undefined || instance.$row < first.$row) this.#first.set(globalId, instance);
    const holders = this.#shared.get(globalId) ?? (first && new Set([first]));
    if (holders !== undefined) this.#shared.set(globalId, holders.add(instance));
  }
}
