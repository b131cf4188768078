import type { SchemaDescriptor } from "../descriptors.js";
import { Catalog } from "../schema/catalog.js";
import { TypeNames } from "../schema/type-names.js";
import { EntityKind } from "./entity-kind.js";
import { Instance, isTagged } from "./instance.js";

/** The compiled derived attributes, by declaring entity and name. */
export type Derivations = Readonly<Record<string, Readonly<Record<string, (self: never) => unknown>>>>;

/** What a family of schemas adds to EXPRESS. */
export interface Conventions {
  /** Makes the value that `create` gives an attribute that was left out, by `Owner.name`. */
  readonly defaults?: Readonly<Record<string, () => unknown>>;
  /** Tells when a rule requires an optional attribute, by `Owner.name`. Its owner is then removed with its value. */
  readonly requiredByRule?: Readonly<Record<string, (owner: Instance) => boolean>>;
  /** Checks a file's schema whose name is not the bindings' own. Both names are in upper case. */
  readonly schemaFit?: (declared: string, own: string) => SchemaFit;
  readonly formatAdvice?: FormatAdvice;
}

/** A file of a `near` schema is read with a warning. One of an `other` is refused. */
export interface SchemaFit {
  readonly fit: "same" | "near" | "other";
  /** The way out of a refusal, as a sentence. */
  readonly advice?: string;
}

/** What to tell someone whose file is not ISO 10303-21. */
export interface FormatAdvice {
  /** Completes "This is not …". */
  readonly name: string;
  readonly zip: string;
  readonly xml: string;
}

export interface BindingOptions {
  readonly schema: SchemaDescriptor;
  /** A function, because derived attributes import the binding in turn. */
  readonly derivations: () => Derivations;
  readonly conventions?: Conventions;
}

/** A schema as the runtime uses it: descriptors, derived attributes, and a class for each entity in use. */
export class Binding {
  readonly catalog: Catalog;
  readonly typeNames: TypeNames;
  readonly derivations: () => Derivations;
  readonly conventions: Conventions;
  /** By code. No entity has the code 0. */
  readonly kinds: (EntityKind | undefined)[] = [undefined];
  readonly #kindsByName = new Map<string, EntityKind>();

  constructor({ schema, derivations, conventions = {} }: BindingOptions) {
    this.catalog = Catalog.of(schema);
    this.typeNames = new TypeNames(this.catalog);
    this.derivations = derivations;
    this.conventions = conventions;
  }

  kind(name: string): EntityKind {
    let kind = this.#kindsByName.get(name);
    if (kind === undefined) {
      kind = new EntityKind(this, name, this.kinds.length);
      this.kinds.push(kind);
      this.#kindsByName.set(name, kind);
    }
    return kind;
  }

  /** An entity of another binding is of none of this one's types, whatever it is called. */
  isA(value: unknown, name: string): boolean {
    if (value instanceof Instance) {
      const kind = value.$kind;
      return kind.binding === this && kind.typeNames.has(name);
    }
    return isTagged(value) && !this.catalog.entities.has(value.$type) && this.typeNames.of(value.$type).has(name);
  }
}

export function bind(options: BindingOptions): Binding {
  return new Binding(options);
}
