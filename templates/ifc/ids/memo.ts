import type { EntityKind } from "../../model/entity-kind.js";
import type { Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";

/** What has been worked out for a model's instances. Any edit of the model empties it. */
export class Memo<Key, Value> {
  readonly #byStore = new WeakMap<Store, { readonly revision: number; readonly values: Map<Key, Value> }>();

  /** For the instance's model. */
  tableFor({ $store: store }: Instance): Map<Key, Value> {
    if (store === undefined) return new Map();
    let table = this.#byStore.get(store);
    if (table?.revision !== store.revision)
      this.#byStore.set(store, (table = { revision: store.revision, values: new Map() }));
    return table.values;
  }

  get(instance: Instance, key: Key, compute: () => Value): Value {
    const table = this.tableFor(instance);
    let value = table.get(key);
    if (value === undefined) table.set(key, (value = compute()));
    return value;
  }
}

/** For what many elements share, such as a type or a layer set: it is read once, not once for each of them. */
export function memoized<Value extends object>(compute: (instance: Instance) => Value): (instance: Instance) => Value {
  const memo = new Memo<Instance, Value>();
  return (instance) => memo.get(instance, instance, () => compute(instance));
}

/** For what depends on the entity alone. */
export function perKind<Value extends object>(compute: (kind: EntityKind) => Value): (kind: EntityKind) => Value {
  const values = new WeakMap<EntityKind, Value>();
  return (kind) => {
    let value = values.get(kind);
    if (value === undefined) values.set(kind, (value = compute(kind)));
    return value;
  };
}
