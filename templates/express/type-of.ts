import type { Binding } from "../model/binding.js";
import { Instance, isAggregate, isBinary, isTagged } from "../model/instance.js";
import type { Catalog } from "../schema/catalog.js";
import { traits, type Aggregate } from "./aggregates.js";

export type TypeOf = (value: unknown) => Aggregate<string>;

/** TYPEOF as a set of names (ISO 10303-11, 15.25), for the uses that are more than a type test. */
export function bindTypeOf({ catalog, typeNames }: Binding): TypeOf {
  const sets = new Map<string | undefined, Aggregate<string>>();
  return (value) => {
    const own = typeNameOf(value);
    let names = sets.get(own);
    if (names === undefined) {
      const all = own === undefined ? [] : [...typeNames.of(own)];
      names = asTypeNames(all.flatMap((name) => qualifiedNames(catalog, name)));
      sets.set(own, names);
    }
    return names;
  };
}

export function asTypeNames(names: string[]): Aggregate<string> {
  traits.set(names, { typeNames: true });
  return Object.freeze(names);
}

/** A plain value reaches this only from a caller outside the rules, and its JavaScript type decides. */
export function typeNameOf(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (value instanceof Instance || isTagged(value)) return value.$type;
  if (typeof value === "number") return Number.isInteger(value) ? "INTEGER" : "REAL";
  if (typeof value === "boolean") return "BOOLEAN";
  return isAggregate(value) ? "LIST" : isBinary(value) ? "BINARY" : "STRING";
}

/** The spellings of a name in TYPEOF and USEDIN. */
export function qualifiedNames({ entities, types, schema }: Catalog, name: string): readonly string[] {
  const descriptor = entities.get(name) ?? types.get(name);
  if (descriptor === undefined) return [name];
  return descriptor.qualifiedNames ?? [`${schema.name}.${name}`.toUpperCase()];
}
