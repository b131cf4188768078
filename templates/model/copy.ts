import { Tally } from "../express/identity.js";
import type { Member } from "../schema/layout.js";
import type { Entity } from "../values.js";
import { copyBinary, describeValue, requireMember } from "./admit.js";
import { inexactLiteralsOf } from "./inexact.js";
import { forEachReference, Instance, isAggregate, isBinary, isTagged, valuesOf } from "./instance.js";
import { StoredModel } from "./model.js";
import type { Store, Watcher } from "./store.js";

const copiers = /* @__PURE__ */ new WeakMap<Store, Copier>();

export function copyEntity<Copied extends Entity>(entity: Copied, model: unknown): Copied {
  const copied: Entity = copy(StoredModel.storeOf(model), entity);
  return copied as Copied;
}

function copy(target: Store, entity: unknown): Instance {
  requireMember(entity, entity instanceof Instance ? entity.$store : target, "copy");
  const subject = `copy: ${describeValue(entity)}`;
  const { binding } = entity.$kind;
  if (entity.$store === target) throw new TypeError(`${subject} is in this model already`);
  if (binding !== target.binding) {
    const [from, to] = [binding.catalog.schema.name, target.binding.catalog.schema.name];
    throw new TypeError(`${subject} comes from other bindings (${from}) than this model's (${to})`);
  }
  const copier = copiers.get(target) ?? new Copier(target);
  copiers.set(target, copier);
  return copier.copy(entity);
}

/** Remembers what was brought into one model, so that what two entities share stays shared. */
class Copier implements Watcher {
  readonly #store: Store;
  readonly #copies = new WeakMap<Instance, Instance>();
  /** The values in use of each attribute that `create` fills in, by its key. */
  readonly #identifiers = new Map<string, Tally>();

  constructor(store: Store) {
    this.#store = store;
    store.watchers.push(this);
  }

  update(_instance: Instance, { key }: Member, lost: unknown, gained: unknown): void {
    const used = this.#identifiers.get(key);
    used?.add(lost, -1);
    used?.add(gained);
  }

  /** Without recursion from one entity to the next, so that neither cycles nor long chains matter. */
  copy(entity: Instance): Instance {
    const store = this.#store;
    const originals = new Set<Instance>();
    const visit = (original: Instance): void => {
      const known = this.#copyOf(original);
      if (known.$store !== store || store.removed.has(known.$row)) originals.add(original);
    };
    visit(entity);
    for (const original of originals) forEachReference(valuesOf(original), visit);
    for (const original of originals) {
      if (original.$kind.layout.descriptor.opaque)
        throw new TypeError(`copy: ${describeValue(original)} cannot be copied, because --only left out its entity`);
    }
    const ordered = [...originals].sort((a, b) => a.$row - b.$row);
    for (const original of ordered) this.#copies.set(original, store.create(original.$kind, []));
    for (const original of ordered) {
      const made = this.#copyOf(original);
      const values = valuesOf(original);
      made.$values = original.$kind.layout.slots.map((slot) => this.#unique(slot, this.#value(values[slot.position])));
      const literals = inexactLiteralsOf(original);
      if (literals.length > 0) store.carriedLiterals.set(made, literals);
      store.announce(made);
    }
    return this.#copyOf(entity);
  }

  #copyOf(original: Instance): Instance {
    return this.#copies.get(original) ?? original;
  }

  #value(value: unknown): unknown {
    if (value instanceof Instance) return this.#copyOf(value);
    if (isAggregate(value)) return Object.freeze(value.map((item) => this.#value(item)));
    if (isTagged(value)) return Object.freeze({ $type: value.$type, value: this.#value(value.value) });
    return isBinary(value) ? copyBinary(value) : value;
  }

  /** An identifier is kept, unless the model has it already. */
  #unique({ key, owner }: Member, value: unknown): unknown {
    const fresh = this.#store.binding.conventions.defaults?.[key];
    if (fresh === undefined || value === undefined) return value;
    const read = (other: Instance): unknown => valuesOf(other)[other.$kind.layout.byName.get(key)?.position ?? -1];
    const used = this.#identifiers.get(key) ?? new Tally(this.#store.all(owner).map(read));
    this.#identifiers.set(key, used);
    return used.add(value, 0) > 0 ? fresh() : value;
  }
}
