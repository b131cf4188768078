import { replace } from "../../../templates/model/edit.js";
import { inexactLiteralsOf } from "../../../templates/model/inexact.js";
import { isAggregate, propertyOf, type Instance } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import type { Journal } from "../engine/journal.js";
import type { NewIdentities } from "../engine/new-identities.js";

type Values = Readonly<Record<string, unknown>>;

/** Edits the migrated model, and reports each instance that comes or goes. It checks nothing, so a faulty record is no obstacle. */
export class Editor {
  readonly #store: Store;
  readonly #identities: NewIdentities;
  readonly #journal: Journal;

  constructor(store: Store, identities: NewIdentities, journal: Journal) {
    this.#store = store;
    this.#identities = identities;
    this.#journal = journal;
  }

  note({ $id }: Instance, reason: string, attribute?: string): void {
    this.#journal.add($id, { action: "converted", reason, attribute });
  }

  change(instance: Instance, values: Values): void {
    for (const slot of instance.$kind.layout.slots) {
      if (slot.name in values) replace(this.#store, instance, slot, frozen(values[slot.name]));
    }
  }

  /** A new instance, with the original's attributes where `values` gives none. */
  copy(original: Instance, values: Values, purpose: string, entity = original.$type): Instance {
    const store = this.#store;
    const id = this.#identities.nextId();
    const kind = store.binding.kind(entity);
    const valueOf = (name: string): unknown => {
      if (name === "GlobalId") return this.#identities.globalId(id, entity, original);
      return frozen(name in values ? values[name] : propertyOf(original, name));
    };
    const copy = store.create(
      kind,
      kind.layout.slots.map(({ name }) => valueOf(name)),
      id,
    );
    store.announce(copy);
    // A property of another entity has its one value in another attribute.
    const attributeOf = (name: string): string =>
      kind.layout.byName.has(name) ? name : (Object.keys(values)[0] ?? name);
    const literals = inexactLiteralsOf(original).map((each) => ({ ...each, attribute: attributeOf(each.attribute) }));
    if (literals.length > 0) store.carriedLiterals.set(copy, literals);
    this.#journal.introduce(id, original.$id);
    this.#journal.add(id, { action: "filled", reason: `a new ${entity} #${id}: ${purpose}` });
    return copy;
  }

  remove(instance: Instance, reason: string): void {
    this.note(instance, reason);
    this.#store.remove(instance);
  }
}

function frozen(value: unknown): unknown {
  return isAggregate(value) ? Object.freeze([...value]) : value;
}
