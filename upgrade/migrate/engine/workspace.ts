import type { Entity } from "../../../templates/index.js";
import { Instance, propertyOf } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import type { Value } from "../mappings.js";
import type { ShippedRelease } from "../releases.js";
import { whyNotInstantiable } from "./check-mappings.js";
import { WorkingDraft } from "./draft.js";
import type { Fields } from "./fields.js";
import type { NewIdentities } from "./new-identities.js";
import type { Survey } from "./survey.js";
import { actsAlways, type Tables } from "./tables.js";

/**
 * The drafts of one step. An instance gets one only if it changes, a row acts on it, or another draft needs it; the rest
 * are carried as the file has them. The older model is only read, so a mapping sees it whole whatever ran before.
 */
export class Workspace {
  readonly store: Store;
  readonly tables: Tables;
  readonly from: ShippedRelease;
  readonly to: ShippedRelease;
  readonly survey: Survey;
  /** The drafts of new instances. */
  readonly created: WorkingDraft[] = [];
  /** For each inlined instance, the drafts in which it took the place of a reference. */
  readonly inlinedInto = new Map<WorkingDraft, WorkingDraft[]>();
  readonly #identities: NewIdentities;
  readonly #byRow = new Map<number, WorkingDraft>();
  /** By row: 1 where it has a draft. It gives their order, which the map does not. */
  readonly #hasDraft: Uint8Array;
  readonly #lists = new Map<string, readonly Entity[]>();
  readonly #growable = new WeakSet<readonly unknown[]>();

  constructor(store: Store, tables: Tables, survey: Survey, identities: NewIdentities) {
    this.store = store;
    this.tables = tables;
    this.from = tables.step.from;
    this.to = tables.step.to;
    this.survey = survey;
    this.#identities = identities;
    const { count, codes } = store.rows;
    this.#hasDraft = new Uint8Array(count);
    const isActedOn = store.binding.kinds.map((kind) => kind && tables.rowsFor(kind.layout.name).some(actsAlways));
    for (let row = 0; row < count; row++) {
      if (!survey.isUnchanged(row, tables) || isActedOn[codes[row] ?? 0]) this.#draftAt(row);
    }
  }

  /** Those of the older model's instances, in file order. One that is added further on is reached too. */
  *olderDrafts(): Generator<WorkingDraft> {
    const hasDraft = this.#hasDraft;
    for (let row = 0; row < hasDraft.length; row++) {
      const draft = hasDraft[row] === 1 ? this.#byRow.get(row) : undefined;
      if (draft !== undefined) yield draft;
    }
  }

  /** Those of the older model's instances, then the new ones. */
  *drafts(): Generator<WorkingDraft> {
    yield* this.olderDrafts();
    yield* this.created;
  }

  draftOf(source: Entity): WorkingDraft {
    const draft = source instanceof Instance ? this.#draftAt(source.$row) : undefined;
    if (draft?.source !== source) throw new TypeError(`expected an instance of the ${this.from.title} model`);
    return draft;
  }

  /** Whether the file's record still says all that the draft does. A mapping's every change leaves a note. */
  isUnchanged({ row, source, entity, ending, notes }: WorkingDraft): boolean {
    const isUntouched = entity === source.$type && ending === undefined && notes === undefined;
    return isUntouched && this.survey.isUnchanged(row, this.tables);
  }

  /** Gives up the text of the instances that were edited: by the caller, by an earlier step, or by a mapping. */
  reopenEdited(): void {
    for (const { $row } of this.store.edited.keys()) this.#reopen($row);
  }

  /** Gives up the text of each unchanged record that refers to a draft's instance, and returns their drafts. */
  reopenReferrers(target: WorkingDraft): WorkingDraft[] {
    const rows = this.survey.file?.source.indexMentions().rows(target.row) ?? [];
    return rows.filter((row) => this.survey.isUnchanged(row, this.tables)).flatMap((row) => this.#reopen(row) ?? []);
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
    const draft = new WorkingDraft(this, madeFor, this.#hasDraft.length + this.created.length, id, entity, fields);
    if (draft.is("IfcRoot")) {
      if (values.GlobalId === undefined)
        fields.set("GlobalId", { value: this.#identities.globalId(id, entity, madeFor) });
      if (!fields.has("OwnerHistory")) fields.set("OwnerHistory", { value: propertyOf(madeFor, "OwnerHistory") });
    }
    this.created.push(draft);
    (this.draftOf(madeFor).created ??= []).push(draft);
    return draft;
  }

  /** A copy of a list, made only the first time, so that many additions to one attribute stay cheap. */
  growable(items: readonly unknown[]): unknown[] {
    const list = this.#growable.has(items) ? (items as unknown[]) : [...items];
    this.#growable.add(list);
    return list;
  }

  #reopen(row: number): WorkingDraft | undefined {
    this.survey.giveUp(row);
    return this.#draftAt(row);
  }

  #draftAt(row: number): WorkingDraft | undefined {
    if (this.#hasDraft[row] === 1) return this.#byRow.get(row);
    const instance = this.store.at(row);
    if (instance === undefined) return undefined;
    const draft = new WorkingDraft(this, instance, row, instance.$id, instance.$type);
    this.#byRow.set(row, draft);
    this.#hasDraft[row] = 1;
    return draft;
  }
}
