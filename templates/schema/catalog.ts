import type { EntityDescriptor, SchemaDescriptor, TypeDescriptor, TypeReference } from "../descriptors.js";
import { sizeRange } from "./bounds.js";
import { layOut, type Layout } from "./layout.js";
import { uniform, type SelectType, type SimpleType, type ValueType } from "./value-type.js";

const SIMPLE_KINDS = ["INTEGER", "REAL", "NUMBER", "STRING", "BINARY", "BOOLEAN", "LOGICAL", "GENERIC"] as const;
const catalogs = new WeakMap<SchemaDescriptor, Catalog>();

/** A schema's descriptors, linked on demand, so that importing a binding costs next to nothing. */
export class Catalog {
  readonly schema: SchemaDescriptor;
  #entities: ReadonlyMap<string, EntityDescriptor> | undefined;
  #types: ReadonlyMap<string, TypeDescriptor> | undefined;
  readonly #layouts = new Map<string, Layout>();
  readonly #valueTypes = new Map<TypeReference, ValueType>();

  static of(schema: SchemaDescriptor): Catalog {
    const catalog = catalogs.get(schema) ?? new Catalog(schema);
    catalogs.set(schema, catalog);
    return catalog;
  }

  private constructor(schema: SchemaDescriptor) {
    this.schema = schema;
  }

  get entities(): ReadonlyMap<string, EntityDescriptor> {
    return (this.#entities ??= new Map<string, EntityDescriptor>([
      ...Object.entries(this.schema.entities),
      ...Object.entries(this.schema.opaque ?? {}).map(
        ([name, supertypes]) => [name, { opaque: true, supertypes }] as const,
      ),
    ]));
  }

  get types(): ReadonlyMap<string, TypeDescriptor> {
    return (this.#types ??= new Map(Object.entries(this.schema.types)));
  }

  entity(name: string): EntityDescriptor {
    const descriptor = this.entities.get(name);
    if (descriptor !== undefined) return descriptor;
    const upper = name.toUpperCase();
    const meant = [...this.entities.keys()].find((entity) => entity.toUpperCase() === upper);
    const hint = meant === undefined ? "" : `; did you mean ${meant}?`;
    throw new TypeError(`${this.schema.name} has no entity ${JSON.stringify(name)}${hint}`);
  }

  layout(name: string): Layout {
    let layout = this.#layouts.get(name);
    if (layout === undefined) {
      layout = layOut(name, (entity) => this.entity(entity));
      this.#layouts.set(name, layout);
    }
    return layout;
  }

  /** The entity and all its subtypes. */
  family(name: string): Set<string> {
    const family = new Set([name]);
    for (const entity of family) this.entity(entity).subtypes?.forEach((subtype) => family.add(subtype));
    return family;
  }

  valueType(reference: TypeReference): ValueType {
    let type = this.#valueTypes.get(reference);
    if (type === undefined) {
      type = uniform(this.#link(reference, []));
      this.#valueTypes.set(reference, type);
    }
    return type;
  }

  #link(reference: TypeReference, names: readonly string[]): ValueType {
    if (typeof reference === "string") return this.#linkNamed(reference, names);
    if (reference.kind === "SELECT") return this.#linkSelect(reference.members, names);
    if (!("of" in reference)) return { ...reference, names };
    const unique = reference.kind === "SET" || reference.unique === true;
    const element = this.valueType(reference.of);
    return { kind: "aggregate", names, reference, element, unique, ...sizeRange(reference) };
  }

  #linkNamed(name: string, outer: readonly string[]): ValueType {
    const descriptor = this.types.get(name);
    if (descriptor === undefined) {
      const kind: SimpleType["kind"] | undefined = SIMPLE_KINDS.find((simple) => simple === name);
      return kind === undefined ? { kind: "entity", names: outer, entity: name } : { kind, names: outer };
    }
    const names = [...outer, name];
    switch (descriptor.kind) {
      case "defined":
        return this.#link(descriptor.type, names);
      case "select":
        return this.#linkSelect(descriptor.members, names);
      case "enumeration":
        return { kind: "enumeration", names, items: new Map(descriptor.items.map((i) => [i.toUpperCase(), i])) };
    }
  }

  #linkSelect(members: readonly string[], names: readonly string[]): SelectType {
    const entities = new Set<string>();
    const tags = new Set<string>();
    const reached = new Set(members);
    for (const member of reached) {
      const nested = this.#nestedMembers(member);
      if (nested === undefined) (this.entities.has(member) ? entities : tags).add(member);
      else nested.forEach((name) => reached.add(name));
    }
    return { kind: "select", names, entities, tags };
  }

  /** The members of a select, also where it goes by another name. */
  #nestedMembers(name: string): readonly string[] | undefined {
    const descriptor = this.types.get(name);
    if (descriptor?.kind === "select") return descriptor.members;
    if (descriptor?.kind !== "defined" || typeof descriptor.type !== "string") return undefined;
    return this.entities.has(descriptor.type) ? [descriptor.type] : this.#nestedMembers(descriptor.type);
  }
}
