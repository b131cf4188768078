import type { Entity } from "../../../templates/index.js";
import { Instance, propertyOf } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import type { Value } from "../mappings.js";
import type { ShippedRelease } from "../releases.js";
import { whyNotInstantiable } from "./check-mappings.js";
import { WorkingDraft } from "./draft.js";
import type { Fields } from "./fields.js";
import type { NewIdentities } from "./new-identities.js";
import type { Tables } from "./tables.js";

/** The drafts of one step. The older model is only read, so a mapping sees it whole whatever ran before. */
export class Workspace {
  readonly store: Store;
  readonly tables: Tables;
  readonly from: ShippedRelease;
  readonly to: ShippedRelease;
  /** Those of the older model in file order, then the new ones. */
  readonly drafts: WorkingDraft[] = [];
  /** For each inlined instance, the drafts in which it took the place of a reference. */
  readonly inlinedInto = new Map<WorkingDraft, WorkingDraft[]>();
  readonly #identities: NewIdentities;
  readonly #byRow: (WorkingDraft | undefined)[] = [];
  readonly #lists = new Map<string, readonly Entity[]>();
  readonly #growable = new WeakSet<readonly unknown[]>();

  constructor(store: Store, tables: Tables, identities: NewIdentities) {
    this.store = store;
    this.tables = tables;
    this.from = tables.step.from;
    this.to = tables.step.to;
    this.#identities = identities;
    for (let row = 0; row < store.rows.count; row++) {
      const instance = store.at(row);
      const draft = instance && new WorkingDraft(this, instance, instance.$id, instance.$type);
      this.#byRow.push(draft);
      if (draft !== undefined) this.drafts.push(draft);
    }
  }

  draftOf(source: Entity): WorkingDraft {
    const draft = source instanceof Instance ? this.#byRow[source.$row] : undefined;
    if (draft?.source !== source) throw new TypeError(`expected an instance of the ${this.from.title} model`);
    return draft;
  }

  all(entity: string): readonly Entity[] {
    const instances = this.#lists.get(entity) ?? this.store.all(entity);
    this.#lists.set(entity, instances);
    return instances;
  }

  requireInstantiable(entity: string): void {
    const reason = whyNotInstantiable(entity, this.to);
    if (reason !== undefined) throw new TypeError(reason);
  }

  create(entity: string, values: Readonly<Record<string, Value>>, madeFor: Instance): WorkingDraft {
    this.requireInstantiable(entity);
    const id = this.#identities.nextId();
    const fields: Fields = new Map(Object.entries(values).map(([name, value]) => [name, { value }]));
    const draft = new WorkingDraft(this, madeFor, id, entity, fields);
    if (draft.is("IfcRoot")) {
      if (values.GlobalId === undefined)
        fields.set("GlobalId", { value: this.#identities.globalId(id, entity, madeFor) });
      if (!fields.has("OwnerHistory")) fields.set("OwnerHistory", { value: propertyOf(madeFor, "OwnerHistory") });
    }
    this.drafts.push(draft);
    (this.draftOf(madeFor).created ??= []).push(draft);
    return draft;
  }

  /** A copy of a list, made only the first time, so that many additions to one attribute stay cheap. */
  growable(items: readonly unknown[]): unknown[] {
    const list = this.#growable.has(items) ? (items as unknown[]) : [...items];
    this.#growable.add(list);
    return list;
  }
}
