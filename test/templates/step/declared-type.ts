import type { SchemaDescriptor, TypeReference } from "../../../templates/descriptors.js";
import { attributesOf, type AttributeSummary } from "../../../templates/schema/attributes-of.js";
import { isTuple, sizeRange } from "../../../templates/schema/bounds.js";
import type { Entity } from "../../../templates/values.js";

type Fields = Record<string, unknown>;

const SIMPLE: Readonly<Record<string, (value: unknown) => boolean>> = {
  INTEGER: Number.isFinite,
  REAL: Number.isFinite,
  NUMBER: Number.isFinite,
  STRING: (value) => typeof value === "string",
  BOOLEAN: (value) => typeof value === "boolean",
  LOGICAL: (value) => typeof value === "boolean" || value === "UNKNOWN",
  BINARY: (value) => ArrayBuffer.isView(fields(value)["bytes"]) && Number.isInteger(fields(value)["bitLength"]),
};

function fields(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

/** Checks getters by their TypeScript types, from the descriptors alone and not by the decoder's reading of them. */
export class DeclaredTypes {
  readonly #schema: SchemaDescriptor;
  readonly #attributes = new Map<string, AttributeSummary[]>();

  constructor(schema: SchemaDescriptor) {
    this.#schema = schema;
  }

  /** The attributes whose value is not of their type, as `Entity.name`. */
  lies(entity: Entity, mayBeUnset: (attribute: AttributeSummary) => boolean): string[] {
    const attributes = this.#attributes.get(entity.$type) ?? attributesOf(this.#schema, entity.$type);
    this.#attributes.set(entity.$type, attributes);
    return attributes
      .filter((attribute) => {
        const value = fields(entity)[attribute.name];
        return value === undefined ? !attribute.optional && !mayBeUnset(attribute) : !this.#fits(value, attribute.type);
      })
      .map(({ name }) => `${entity.$type}.${name}`);
  }

  #fits(value: unknown, type: TypeReference): boolean {
    if (typeof type === "string") return this.#fitsNamed(value, type);
    if (type.kind === "SELECT") return type.members.some((member) => this.#isMember(value, member));
    if (!("of" in type)) return this.#fitsNamed(value, type.kind);
    const range = sizeRange(type);
    if (!Array.isArray(value) || (isTuple(range) && (value.length < range.min || value.length > range.max)))
      return false;
    return value.every((item) => (item === undefined ? type.optional === true : this.#fits(item, type.of)));
  }

  #fitsNamed(value: unknown, name: string): boolean {
    const type = this.#schema.types[name];
    if (type?.kind === "defined") return this.#fits(value, type.type);
    if (type?.kind === "enumeration") return type.items.some((item) => item === value);
    if (type?.kind === "select") return type.members.some((member) => this.#isMember(value, member));
    const entity = String(fields(value)["$type"]);
    return SIMPLE[name]?.(value) ?? (this.#schema.entities[entity]?.abstract !== true && this.#inherits(entity, name));
  }

  #isMember(value: unknown, member: string): boolean {
    const type = this.#schema.types[member];
    if (type === undefined || type.kind === "select") return this.#fitsNamed(value, member);
    return fields(value)["$type"] === member && this.#fitsNamed(fields(value)["value"], member);
  }

  #inherits(entity: string, name: string): boolean {
    return entity === name || (this.#schema.entities[entity]?.supertypes ?? []).some((s) => this.#inherits(s, name));
  }
}
