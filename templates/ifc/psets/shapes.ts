import type { Binary, Entity } from "../../values.js";

/** The value of an IfcPropertyBoundedValue. IFC2X3 has no set point. */
export interface BoundedValue<Value> {
  readonly lower?: Value | undefined;
  readonly upper?: Value | undefined;
  readonly setPoint?: Value | undefined;
}

/** The two columns of an IfcPropertyTableValue. */
export interface TableValue<Defining, Defined> {
  readonly defining: readonly Defining[];
  readonly defined: readonly Defined[];
}

type PlainValue = string | number | boolean | Binary | readonly number[];

/** A property's value as the file has it, without its measure type. */
export type PropertyValue =
  | PlainValue
  | readonly PlainValue[]
  | BoundedValue<PlainValue>
  | TableValue<PlainValue, PlainValue>
  | Entity
  | PropertyValues
  | undefined;

/** By name. It has no prototype, so that any name can be looked up. */
export interface PropertyValues {
  readonly [name: string]: PropertyValue;
}

export interface PropertyOptions {
  /** `"si"`: measures are in SI units. Otherwise each is in its property's own unit, or else in the project's. */
  readonly units?: "si" | undefined;
}

/** What `setCustomProperties` takes. `Value` is the release's IfcValue, and `undefined` removes a property. */
export type CustomChanges<Value> = Readonly<Record<string, string | number | boolean | Value | undefined>>;

/** An object literal that leaves out `toString` still has one, and TypeScript checks its type. */
type Inherited<Name> = Name extends keyof typeof Object.prototype ? (typeof Object.prototype)[Name] : never;

/** What `setProperties` takes: `undefined` removes a property. */
export type PropertyChanges<Set> = { readonly [Name in keyof Set]?: Set[Name] | Inherited<Name> | undefined };

type Blank = " " | "\t" | "\r" | "\n";
type Padded<Value> = Value extends readonly (infer Item extends string)[]
  ? readonly (Item | `${Blank}${string}` | `${string}${Blank}`)[]
  : never;

/** Changes with items as a published library spells them, such as `"\nSTAINLESS"`. They stand for the trimmed items. */
export type PaddedChanges<Set> = {
  readonly [Name in keyof Set]?: Set[Name] | Padded<Set[Name]> | Inherited<Name> | undefined;
};

/** The names that a map has for every one of the keys: the sets that apply to an entity, whichever subtype it is. */
export type CommonTo<Key, Map> = (
  Key extends unknown ? (name: Key extends keyof Map ? Map[Key] : never) => void : never
) extends (name: infer Name) => void
  ? Name
  : never;
