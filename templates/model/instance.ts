import type { Binary, Entity, Tagged } from "../values.js";
import type { EntityKind } from "./entity-kind.js";
import type { Store } from "./store.js";

/**
 * The object behind an entity. Its attributes are accessors on a prototype for each entity, and its other members start
 * with `$`, which no EXPRESS name can.
 */
export class Instance implements Entity {
  declare readonly $type: string;
  declare readonly $kind: EntityKind;
  /** The one own property. Without it, a deep comparison would take any two entities for equal. */
  declare readonly $id: number;
  readonly #store: Store | undefined;
  readonly #row: number;
  #values: unknown[] | undefined;

  constructor(store: Store | undefined, row: number, values: unknown[] | undefined) {
    this.#store = store;
    this.#row = row;
    this.#values = values;
    Object.defineProperty(this, "$id", { value: store?.rows.ids[row] ?? 0, enumerable: true });
  }

  /** Absent for a value that a rule or derived attribute built. */
  get $store(): Store | undefined {
    return this.#store;
  }

  get $row(): number {
    return this.#row;
  }

  /** By position. Absent until the record is decoded. */
  get $values(): unknown[] | undefined {
    return this.#values;
  }

  set $values(values: unknown[] | undefined) {
    this.#values = values;
  }
}

export function valuesOf(instance: Instance): unknown[] {
  return instance.$values ?? (instance.$values = instance.$store?.decode(instance) ?? []);
}

/** Reads an attribute by the name of one of its properties. */
export function propertyOf(instance: Instance, name: string): unknown {
  return (instance as unknown as Record<string, unknown>)[name];
}

export function isAggregate(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** An object of named values: not an array, and not an entity. */
export function isFields(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !isAggregate(value) && !(value instanceof Instance);
}

export function isTagged(value: unknown): value is Tagged {
  return typeof value === "object" && value !== null && !(value instanceof Instance) && "$type" in value;
}

export function isBinary(value: unknown): value is Binary {
  return typeof value === "object" && value !== null && !(value instanceof Instance) && "bitLength" in value;
}

/** Visits each entity in a value, through nested lists and tags. */
export function forEachReference(value: unknown, visit: (target: Instance) => void): void {
  if (typeof value !== "object") return;
  if (value instanceof Instance) visit(value);
  else if (isAggregate(value)) for (const item of value) forEachReference(item, visit);
  else if (isTagged(value)) forEachReference(value.value, visit);
}
