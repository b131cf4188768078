import type { AggregateReference, TypeReference } from "../../templates/descriptors.js";
import { isTuple, sizeRange } from "../../templates/schema/bounds.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Names } from "../naming/names.js";
import type { Module } from "../printing/module.js";
import { quoted, unionOf } from "../printing/text.js";

const PRIMITIVES = new Map(
  Object.entries({
    INTEGER: "number",
    REAL: "number",
    NUMBER: "number",
    STRING: "string",
    BOOLEAN: "boolean",
    GENERIC: "unknown",
  }),
);

/** Writes the TypeScript types that users see, for one file. */
export class PublicTypes {
  readonly #catalog: Catalog;
  readonly #names: Names;
  readonly #module: Module;

  constructor(catalog: Catalog, names: Names, module: Module) {
    this.#catalog = catalog;
    this.#names = names;
    this.#module = module;
  }

  of(reference: TypeReference, optional = false): string {
    return unionOf([...this.#alternatives(reference), ...(optional ? ["undefined"] : [])]);
  }

  /** A declared type as the member of a select. */
  member(name: string): string {
    const { kind } = this.#catalog.valueType(name);
    if (kind === "entity" || kind === "select") return this.of(name);
    return `${this.#module.helperType("Tagged")}<${quoted(name)}, ${this.of(name)}>`;
  }

  /** The `$type` of the opaque records whose nearest kept supertype is this entity, if there can be any. */
  opaqueBelow(entity: string): string[] {
    const opaque = new Map(Object.entries(this.#catalog.schema.opaque ?? {}));
    const isBelow = (name: string): boolean =>
      opaque.get(name)?.some((above) => above === entity || isBelow(above)) ?? false;
    const names = [...opaque.keys()].filter(isBelow);
    return names.length === 0 ? [] : [`${this.#module.helperType("Opaque")}<${unionOf(names.map(quoted))}>`];
  }

  #alternatives(reference: TypeReference): string[] {
    if (typeof reference === "string") return [this.#named(reference)];
    if (reference.kind === "SELECT") return reference.members.map((member) => this.member(member));
    return "of" in reference ? this.#arrays(reference) : [this.#named(reference.kind)];
  }

  #named(name: string): string {
    const identifier = this.#names.identifierOfDeclared(name);
    if (identifier === undefined)
      return PRIMITIVES.get(name) ?? this.#module.helperType(name === "BINARY" ? "Binary" : "Logical");
    return this.#module.type(this.#catalog.types.get(name)?.kind === "enumeration" ? "enums" : "types", identifier);
  }

  #arrays(reference: AggregateReference): string[] {
    const item = this.of(reference.of, reference.optional);
    const sizes = sizeRange(reference);
    if (!isTuple(sizes)) return [`readonly ${/^[\w$]+$/.test(item) ? item : `(${item})`}[]`];
    const tuple = (size: number): string => `readonly [${Array.from({ length: size }, () => item).join(", ")}]`;
    return Array.from({ length: sizes.max - sizes.min + 1 }, (_, extra) => tuple(sizes.min + extra));
  }
}
