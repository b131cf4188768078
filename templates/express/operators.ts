import type { Binding } from "../model/binding.js";
import { Instance, isAggregate, valuesOf } from "../model/instance.js";
import type { Aggregate } from "./aggregates.js";
import { referrersThrough } from "./instances.js";
import { typeNameOf } from "./type-of.js";

/** The operations of compiled rules that need the schema. `Types` maps each declared name to its values. */
export interface Operators<Types> {
  /** `'SCHEMA.NAME' IN TYPEOF(value)`. Not a type guard: after a failed test TypeScript may think nothing is left. */
  readonly isA: (value: unknown, name: string) => boolean;
  /**
   * The same test as a type guard. No type has `$tested`, so a failed test rules nothing out. The types are written in
   * place because a binding's declaration file must be able to spell them.
   */
  readonly guard: {
    <Name extends keyof Types & string>(value: unknown, name: Name): value is Types[Name] & { readonly $tested: true };
    (value: unknown, name: string): boolean;
  };
  /** How many of the names are in TYPEOF(value). */
  readonly countTypes: (value: unknown, names: readonly string[]) => number;
  /** The value if it is of one of the types, or else `?`. */
  readonly narrow: <Name extends keyof Types & string>(value: unknown, ...names: Name[]) => Types[Name] | undefined;
  /**
   * Constructors joined with `||`: an instance in no model, which takes what `values` lacks from `parts`.
   * `values` holds the attributes by name, or is an array of all of them in their order.
   */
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
}

export function operators<Types>(binding: Binding): Operators<Types> {
  const isA = (value: unknown, name: string): boolean => {
    if (value instanceof Instance) return value.$kind.typeNames.has(name);
    const own = typeNameOf(value);
    return own !== undefined && binding.typeNames.of(own).has(name);
  };
  return {
    isA,
    guard: isA as Operators<Types>["guard"],
    countTypes: (value, names) => names.reduce((sum, name) => sum + Number(isA(value, name)), 0),
    narrow: (value, ...names) => (names.some((name) => binding.isA(value, name)) ? (value as never) : undefined),
    construct: (name, values, ...parts) => construct(binding, name, values, parts) as never,
    usedBy: (target, entity, key) =>
      target === undefined ? undefined : (referrersThrough(target, entity, key) as never),
  };
}

function construct(binding: Binding, name: string, given: object, parts: readonly unknown[]): Instance {
  const kind = binding.kind(name);
  if (isAggregate(given)) return new kind.Instance(undefined, -1, [...given]);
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
  return new kind.Instance(undefined, -1, values);
}
