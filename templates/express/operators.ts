import type { Binding } from "../model/binding.js";
import { Instance, isAggregate, isBinary, isTagged, valuesOf } from "../model/instance.js";
import { traits, type Aggregate } from "./aggregates.js";
import { referrersThrough } from "./instances.js";
import { Roles } from "./roles.js";

/** The operations of compiled rules that need the schema. `Types` maps each declared name to its values. */
export interface Operators<Types> {
  /** `'SCHEMA.NAME' IN TYPEOF(value)`. Not a type guard: after a failed test TypeScript may think nothing is left. */
  readonly isA: (value: unknown, name: string) => boolean;
  /** How many of the names are in TYPEOF(value). */
  readonly countTypes: (value: unknown, names: readonly string[]) => number;
  readonly typeOf: (value: unknown) => Aggregate<string>;
  /** The value if it is of one of the types, or else `?`. */
  readonly narrow: <Name extends keyof Types & string>(value: unknown, ...names: Name[]) => Types[Name] | undefined;
  /** Constructors joined with `||`: an instance in no model, which takes what `values` lacks from `parts`. */
  readonly construct: <Name extends keyof Types & string>(
    name: Name,
    values: object,
    ...parts: unknown[]
  ) => Types[Name];
  readonly usedBy: <Name extends keyof Types & string>(
    target: unknown,
    entity: Name,
    key: string,
  ) => Aggregate<Types[Name]> | undefined;
  readonly usedIn: (target: unknown, role: string | undefined) => Aggregate<unknown> | undefined;
  readonly rolesOf: (target: unknown) => Aggregate<string> | undefined;
}

export function operators<Types>(binding: Binding): Operators<Types> {
  const roles = new Roles(binding);
  const typeSets = new Map<string | undefined, Aggregate<string>>();
  const isA = (value: unknown, name: string): boolean => {
    if (value instanceof Instance) return value.$kind.typeNames.has(name);
    const own = typeNameOf(value);
    return own !== undefined && binding.typeNames.of(own).has(name);
  };
  return {
    isA,
    countTypes: (value, names) => names.reduce((sum, name) => sum + Number(isA(value, name)), 0),
    typeOf(value) {
      const own = typeNameOf(value);
      let names = typeSets.get(own);
      if (names === undefined) {
        const all = own === undefined ? [] : [...binding.typeNames.of(own)];
        names = asTypeNames(all.flatMap((name) => binding.typeNames.qualified(name)));
        typeSets.set(own, names);
      }
      return names;
    },
    narrow: (value, ...names) => (names.some((name) => binding.isA(value, name)) ? (value as never) : undefined),
    construct: (name, values, ...parts) => construct(binding, name, values, parts) as never,
    usedBy: (target, entity, key) =>
      target === undefined ? undefined : (referrersThrough(target, entity, key) as never),
    usedIn: (target, role) => (target === undefined || role === undefined ? undefined : roles.users(target, role)),
    rolesOf: (target) => (target === undefined ? undefined : asTypeNames(roles.playedBy(target))),
  };
}

function asTypeNames(names: string[]): Aggregate<string> {
  traits.set(names, { typeNames: true });
  return Object.freeze(names);
}

/** A plain value reaches this only from a caller outside the rules, and is judged by its look. */
function typeNameOf(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  if (value instanceof Instance || isTagged(value)) return value.$type;
  if (typeof value === "number") return Number.isInteger(value) ? "INTEGER" : "REAL";
  if (typeof value === "boolean") return "BOOLEAN";
  return isAggregate(value) ? "LIST" : isBinary(value) ? "BINARY" : "STRING";
}

function construct(binding: Binding, name: string, given: object, parts: readonly unknown[]): Instance {
  const kind = binding.kind(name);
  const { slots, byName } = kind.layout;
  const values = slots.map((): unknown => undefined);
  const put = (key: string, value: unknown): void => {
    const position = byName.get(key)?.position;
    if (position !== undefined && value !== undefined) values[position] = value;
  };
  for (const part of parts) {
    if (part instanceof Instance)
      for (const { key, position } of part.$kind.layout.slots) put(key, valuesOf(part)[position]);
  }
  for (const [key, value] of Object.entries(given)) put(key, value);
  return new kind.Instance(0, undefined, -1, values);
}
