import type { SchemaDescriptor } from "../descriptors.js";
import type { Entity } from "../values.js";
import type { Binding } from "./binding.js";
import { create } from "./edit.js";
import { Store } from "./store.js";

/** The instances of one entity itself, without those of its subtypes. */
type Exactly<Type, Name> = Type extends { readonly $type: Name } ? Type : Type & { readonly $type: Name };

/**
 * A set of entity instances. `Entities` maps each entity's name to its interface, and `Inits` each instantiable one's
 * to the values that create it.
 */
export interface Model<Entities, Inits> {
  readonly schema: SchemaDescriptor;
  /** The number of instances. */
  readonly size: number;
  /** The instance with this number. */
  get(id: number): Entity<keyof Inits & string> | undefined;
  /** A snapshot of the instances of an entity and its subtypes, in file order. */
  // `K & keyof Entities` keeps this callable on a union of several schemas' models.
  all<K extends string>(name: K & keyof Entities): Entities[K & keyof Entities][];
  /** Adds an instance. Optional attributes may be left out. */
  create<K extends keyof Inits & keyof Entities>(name: K, values: Inits[K]): Exactly<Entities[K], K>;
}

/** The untyped model behind every binding's `Model`. */
export class StoredModel {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  static storeOf(model: unknown): Store {
    if (model instanceof StoredModel) return model.#store;
    throw new TypeError("Expected a model");
  }

  get schema(): SchemaDescriptor {
    return this.#store.binding.catalog.schema;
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
}

/** The one place where the generated types are laid over the descriptors that they were generated from. */
export function typedModel<Entities, Inits>(store: Store): Model<Entities, Inits> {
  return new StoredModel(store) as unknown as Model<Entities, Inits>;
}

export function emptyModel<Entities, Inits>(binding: Binding): Model<Entities, Inits> {
  return typedModel(new Store(binding));
}
