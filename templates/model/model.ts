import type { SchemaDescriptor } from "../descriptors.js";
import type { Entity } from "../values.js";
import type { Binding } from "./binding.js";
import { create } from "./edit.js";
import type { Header } from "./header.js";
import type { OpaqueRecord, Problem } from "./problem.js";
import { INSPECT, type Inspect } from "./show.js";
import { Store } from "./store.js";

/** The instances of one entity itself, without those of its subtypes. */
type Exactly<Type, Name> = Type extends { readonly $type: Name } ? Type : Type & { readonly $type: Name };

/**
 * One of the entities' names, from which `K` is inferred. The conditional types stay whole when `all` is called on a
 * union of several schemas' models; `K & keyof Entities` would be multiplied out there, and `K` lost.
 */
type EntityName<K, Entities> = Extract<K, keyof Entities> | (K extends unknown ? keyof Entities : keyof Entities);

/**
 * A set of entity instances. `Entities` maps each entity's name to its interface, and `Inits` each instantiable one's
 * to the values that create it.
 */
export interface Model<Entities, Inits> {
  readonly schema: SchemaDescriptor;
  readonly header: Header;
  /** What is wrong with the file as it was read, in file order. The first use checks the whole file. */
  readonly problems: readonly Problem[];
  /** The file's records that are no instances, in file order. `get`, `all` and references never give one. */
  readonly opaqueRecords: readonly OpaqueRecord[];
  /** The number of instances. */
  readonly size: number;
  /** The instance with this number. */
  get(id: number): Entity<keyof Inits & string> | undefined;
  /** A snapshot of the instances of an entity and its subtypes, in file order. */
  all<K extends string>(name: EntityName<K, Entities>): Entities[K & keyof Entities][];
  /** Adds an instance. Optional attributes may be left out. */
  create<K extends keyof Inits & keyof Entities>(name: K, values: Inits[K]): Exactly<Entities[K], K>;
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
    throw new TypeError("Expected a model");
  }

  get schema(): SchemaDescriptor {
    return this.#store.binding.catalog.schema;
  }

  get header(): Header {
    return this.#store.header;
  }

  get problems(): readonly Problem[] {
    return (this.#problems ??= frozenList(this.#store.source?.problems()));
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

export function emptyModel<Entities, Inits>(binding: Binding): Model<Entities, Inits> {
  return typedModel(new Store(binding));
}
