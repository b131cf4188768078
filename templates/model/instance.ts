import type { Binary, Entity, Tagged } from "../values.js";
import type { EntityKind } from "./entity-kind.js";
import type { Store } from "./store.js";

/**
 * The object behind an entity. Its attributes are accessors on a prototype for each entity, and its own members start
 * with `$`, which no EXPRESS name can. The fields are assigned rather than declared: with hundreds of subclasses,
 * V8 defines class fields on its slow path.
 */
export class Instance implements Entity {
  declare readonly $type: string;
  declare readonly $kind: EntityKind;
  /** Absent for a value that a rule or derived attribute built. */
  declare readonly $store: Store | undefined;
  declare readonly $row: number;
  /** By position. Absent until the record is decoded. */
  declare $values: unknown[] | undefined;

  constructor(store: Store | undefined, row: number, values: unknown[] | undefined) {
    this.$store = store;
    this.$row = row;
    this.$values = values;
  }

  get $id(): number {
    return this.$store?.rows.ids[this.$row] ?? 0;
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
