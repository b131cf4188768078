import type { SchemaDescriptor } from "../descriptors.js";
import type { Entity } from "../values.js";
import { requireMember } from "./admit.js";
import type { Binding } from "./binding.js";
import { create } from "./edit.js";
import { changeHeader, type Header } from "./header.js";
import { Instance } from "./instance.js";
import { add, discard } from "./items.js";
import { listProblems, type OpaqueRecord, type Problem } from "./problem.js";
import { referrerIndexOf } from "./referrer-index.js";
import { remove, type RemoveOptions } from "./remove.js";
import { INSPECT, type Inspect } from "./show.js";
import { Store } from "./store.js";

/** The instances of one entity itself, without those of its subtypes. */
type Exactly<Type, Name> = Type extends { readonly $type: Name } ? Type : Type & { readonly $type: Name };

/**
 * One of the entities' names, from which `K` is inferred. The conditional types stay whole when `all` is called on a
 * union of several schemas' models; `K & keyof Entities` would be multiplied out there, and `K` lost.
 */
type EntityName<K, Entities> = Extract<K, keyof Entities> | (K extends unknown ? keyof Entities : keyof Entities);

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never;

/** The names of an entity's stored aggregates. What `create` takes tells them from inverses and derived attributes. */
type AggregateName<Owner extends Entity, Inits> = {
  [Name in keyof Owner]: [ItemOf<Owner[Name]>] extends [never] ? never : Name;
}[keyof Owner & keyof Inits[Owner["$type"] & keyof Inits]] &
  keyof Owner;

export interface ModelOptions {
  /** The fields that differ from the default header. */
  readonly header?: Partial<Header> | undefined;
}

/**
 * A set of entity instances. `Entities` maps each entity's name to its interface, and `Inits` each instantiable one's
 * to the values that create it. `Names` is what an instance's `$type` can be.
 */
export interface Model<Entities, Inits, Names extends string = keyof Inits & string> {
  readonly schema: SchemaDescriptor;
  get header(): Header;
  /** Sets the fields that are given, and keeps the others. */
  set header(fields: Partial<Header>);
  /** What is wrong with the file as it was read, in file order. The first use checks the whole file. */
  readonly problems: readonly Problem[];
  /** The file's records that are no instances, in file order. `get`, `all` and references never give one. */
  readonly opaqueRecords: readonly OpaqueRecord[];
  /** The number of instances. */
  readonly size: number;
  /** The instance with this number. */
  get(id: number): Entity<Names> | undefined;
  /** A snapshot of the instances of an entity and its subtypes, in file order. */
  all<K extends string>(name: EntityName<K, Entities>): Entities[K & keyof Entities][];
  /** Adds an instance. Optional attributes may be left out. */
  create<K extends keyof Inits & keyof Entities>(name: K, values: Inits[K]): Exactly<Entities[K], K>;
  /** Appends to an aggregate, which may be unset, in amortised constant time. A SET skips the items that it has. */
  add<Owner extends Entity, Name extends AggregateName<Owner, Inits>>(
    entity: Owner,
    attribute: Name,
    ...items: ItemOf<Owner[Name]>[]
  ): void;
  /** Takes every occurrence of the items out of an aggregate. An optional one that must not be empty becomes unset. */
  discard<Owner extends Entity, Name extends AggregateName<Owner, Inits>>(
    entity: Owner,
    attribute: Name,
    ...items: ItemOf<Owner[Name]>[]
  ): void;
  /** Removes an instance, unless something refers to it. Returns all that it removed, that instance first. */
  remove(entity: Entity, options?: RemoveOptions): Entity<Names>[];
  /** The instances that refer to this one through any attribute: each once, in file order. */
  referrers(entity: Entity): readonly Entity<Names>[];
}

/** The untyped model behind every binding's `Model`. */
export class StoredModel {
  readonly #store: Store;
  #problems: readonly Problem[] | undefined;
  #opaqueRecords: readonly OpaqueRecord[] | undefined;

  constructor(store: Store) {
    this.#store = store;
    // Not a method, because bundlers keep every class that has a computed key.
    Object.defineProperty(this, INSPECT, { value: inspectModel });
  }

  static storeOf(model: unknown): Store {
    if (model instanceof StoredModel) return model.#store;
    throw new TypeError(model instanceof Promise ? "Expected a model, got a promise; await it" : "Expected a model");
  }

  get schema(): SchemaDescriptor {
    return this.#store.binding.catalog.schema;
  }

  get header(): Header {
    return this.#store.header;
  }

  set header(fields: Partial<Header>) {
    this.#store.header = changeHeader(this.#store, fields);
    this.#store.revision++;
  }

  get problems(): readonly Problem[] {
    return (this.#problems ??= frozenList(listProblems(this.#store.source?.problems())));
  }

  get opaqueRecords(): readonly OpaqueRecord[] {
    return (this.#opaqueRecords ??= frozenList(this.#store.source?.opaqueRecords()));
  }

  get size(): number {
    return this.#store.size;
  }

  get(id: number): Entity | undefined {
    return this.#store.get(id);
  }

  all(name: string): Entity[] {
    return this.#store.all(name);
  }

  create(name: string, values: object = {}): Entity {
    return create(this.#store, name, values);
  }

  add(entity: unknown, attribute: string, ...items: unknown[]): void {
    add(this.#store, entity, attribute, items);
  }

  discard(entity: unknown, attribute: string, ...items: unknown[]): void {
    discard(this.#store, entity, attribute, items);
  }

  remove(entity: unknown, options: RemoveOptions = {}): Entity[] {
    // An earlier removal in the caller's loop may have taken it along.
    if (options.detach && entity instanceof Instance && this.#store.removed.get(entity.$row) === entity) return [];
    requireMember(entity, this.#store, "remove");
    return remove(this.#store, referrerIndexOf(this.#store), entity, options);
  }

  referrers(entity: unknown): readonly Entity[] {
    requireMember(entity, this.#store, "referrers");
    return referrerIndexOf(this.#store).instances(entity);
  }

  toJSON(): object {
    return { schema: this.schema.name, size: this.size, header: this.header };
  }
}

function inspectModel(this: StoredModel, _depth: unknown, options: object, inspect: Inspect): string {
  return `Model ${inspect({ schema: this.schema.name, size: this.size, name: this.header.name }, options)}`;
}

function frozenList<Item>(items: Iterable<Item> = []): readonly Item[] {
  return Object.freeze(Array.from(items, (item) => Object.freeze(item)));
}

/** The one place where the generated types are laid over the descriptors that they were generated from. */
export function typedModel<Entities, Inits>(store: Store): Model<Entities, Inits> {
  return new StoredModel(store) as unknown as Model<Entities, Inits>;
}

export function emptyModel<Entities, Inits>(
  binding: Binding,
  { header = {} }: ModelOptions = {},
): Model<Entities, Inits> {
  const store = new Store(binding);
  store.header = changeHeader(store, header);
  return typedModel(store);
}
