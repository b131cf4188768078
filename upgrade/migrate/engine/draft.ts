import { isAggregate, type Instance } from "../../../templates/model/instance.js";
import type { Entity } from "../../../templates/index.js";
import type { Draft, Value } from "../mappings.js";
import { fieldsOf, withTags, type Fields } from "./fields.js";
import type { Note } from "./journal.js";
import type { Workspace } from "./workspace.js";

/** Why an instance is not in the result. */
export interface Ending {
  readonly how: "dropped" | "merged" | "inlined";
  readonly reason: string;
  /** What stands in the references to an inlined instance. */
  readonly replacement?: Value;
}

/** A `Draft`, with what the engine keeps about it. */
export class WorkingDraft implements Draft {
  readonly id: number;
  /** In the newer model: the same as in the older one, and after all of those for a new instance. */
  readonly row: number;
  readonly source: Instance;
  entity: string;
  ending: Ending | undefined;
  notes: Note[] | undefined;
  /** The instances that were created for it, or for one of those. */
  created: WorkingDraft[] | undefined;
  /** By position in the newer release, once it is settled. References are still drafts. */
  values: unknown[] | undefined;
  /** Only of a draft that is settled, and is in the newer model. */
  result: Instance | undefined;
  readonly #workspace: Workspace;
  #fields: Fields | undefined;

  constructor(workspace: Workspace, source: Instance, row: number, id: number, entity: string, fields?: Fields) {
    this.#workspace = workspace;
    this.source = source;
    this.row = row;
    this.id = id;
    this.entity = entity;
    this.#fields = fields;
  }

  get isNew(): boolean {
    return this.row !== this.source.$row;
  }

  get fields(): Fields {
    return (this.#fields ??= fieldsOf(this.source));
  }

  settle(values: unknown[]): void {
    this.values = values;
    this.#fields = undefined;
  }

  is(entity: string): boolean {
    const { catalog } = this.#workspace.to.binding;
    return catalog.entities.has(this.entity) && catalog.layout(this.entity).lineage.has(entity);
  }

  become(entity: string): void {
    this.#workspace.requireInstantiable(entity);
    this.entity = entity;
  }

  get(attribute: string): Value {
    return this.fields.get(attribute)?.value as Value;
  }

  set(attribute: string, value: Value, reason: string): void {
    const formerName = this.fields.get(attribute)?.formerName;
    this.fields.set(attribute, { value, formerName });
    this.note("converted", reason, formerName ?? attribute);
  }

  fill(attribute: string, value: Value, reason: string): boolean {
    if (value === undefined || this.get(attribute) !== undefined) return false;
    this.fields.set(attribute, { value });
    this.note("filled", reason, attribute);
    return true;
  }

  append(attribute: string, items: readonly Value[], reason: string): void {
    const field = this.fields.get(attribute);
    const present = field?.value ?? [];
    const list = this.#workspace.growable(isAggregate(present) ? present : [present]);
    for (const item of items) list.push(item);
    this.fields.set(attribute, { ...field, value: list });
    this.note("filled", reason, attribute);
  }

  move(attribute: string, to: string): boolean {
    const field = this.fields.get(attribute);
    if (field === undefined) return true;
    if (this.get(to) !== undefined) return false;
    this.take(attribute, `moved to ${to}`);
    this.fields.set(to, field);
    return true;
  }

  take(attribute: string, reason: string): Value {
    const field = this.fields.get(attribute);
    this.fields.delete(attribute);
    if (field?.value !== undefined) this.note("converted", reason, field.formerName ?? attribute);
    return withTags(field?.value, field?.type);
  }

  create(entity: string, values: Readonly<Record<string, Value>>): Draft {
    return this.#workspace.create(entity, values, this.source);
  }

  merge(reason: string): void {
    this.ending = { how: "merged", reason };
  }

  drop(reason: string): void {
    this.ending = { how: "dropped", reason };
  }

  note(action: Note["action"], reason: string, attribute?: string): void {
    (this.notes ??= []).push({ action, reason, attribute });
  }

  of(source: Entity): WorkingDraft {
    return this.#workspace.draftOf(source);
  }

  all(entity: string): readonly Entity[] {
    return this.#workspace.all(entity);
  }

  referrers(entity: string, attribute: string): readonly Entity[] {
    const { binding, inverses } = this.#workspace.store;
    const member = binding.catalog.layout(entity).byName.get(attribute);
    if (member === undefined) throw new TypeError(`${entity} has no attribute ${attribute}`);
    return inverses.referrers(this.source, entity, member.key);
  }

  /** How a reason names it. */
  toString(): string {
    return `${this.isNew ? this.entity : this.source.$type} #${this.id}`;
  }
}
