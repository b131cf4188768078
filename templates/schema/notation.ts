import type * as descriptor from "../descriptors.js";

/**
 * The descriptors in the schema.ts of bindings that ifc-bindgen 0.1.0 generated. Lists of names are separated by
 * spaces, and enumeration items stand for their upper case.
 */
export interface SchemaNotation extends Omit<descriptor.SchemaDescriptor, "entities" | "types"> {
  /** Those that no attribute declares. */
  readonly enumerations?: Readonly<Record<string, string>>;
  readonly selects?: Readonly<Record<string, string>>;
  /** A defined type's underlying type, or the descriptor of a type that has no short form. */
  readonly types?: Readonly<Record<string, string | descriptor.TypeDescriptor>>;
  /** Those without a supertype. The others are nested in their first supertype. */
  readonly entities?: EntityNotations;
}

type EntityNotations = Readonly<Record<string, EntityNotation>>;

/**
 * A key that starts with `$` is a field of the descriptor. Any other is an attribute:
 *
 * - `Name: "Label?"` is explicit and optional;
 * - `Side: "Hand of left right"` also declares the enumeration that it is the first to use;
 * - `Size: "= LIST[2:3] REAL"` is derived;
 * - `Parts: "<- SET[1:] Part.Whole"` is an inverse. The referring entity comes before `Part.Whole` if it is a subtype.
 */
interface EntityNotation {
  readonly $subtypes?: EntityNotations;
  readonly [key: string]: unknown;
}

type Fields = Record<string, unknown>;
type Tables = Pick<descriptor.SchemaDescriptor, "entities" | "types">;

/**
 * Expands the notation when the descriptors are first asked for.
 *
 * @deprecated Only bindings that were generated earlier call it. Write a `SchemaDescriptor` as a plain object.
 */
export function schemaFrom({ name, opaque, ...notation }: SchemaNotation): descriptor.SchemaDescriptor {
  let tables: Tables | undefined;
  return {
    name,
    get entities() {
      return (tables ??= tablesFrom(notation)).entities;
    },
    get types() {
      return (tables ??= tablesFrom(notation)).types;
    },
    ...(opaque && { opaque }),
  };
}

function tablesFrom(notation: Omit<SchemaNotation, "name">): Tables {
  const entities: [string, Fields][] = [];
  const enumerations = Object.entries(notation.enumerations ?? {});
  const visit = (notations: EntityNotations = {}, supertype?: string): void => {
    for (const [name, { $subtypes, ...fields }] of Object.entries(notations)) {
      const entity: Fields = supertype === undefined ? {} : { supertypes: [supertype] };
      for (const [key, value] of Object.entries(fields)) {
        if (key.startsWith("$")) entity[key.slice(1)] = value;
        else {
          const [text = "", items] = (value as string).split(" of ");
          append(entity, ...memberFrom(key, text));
          if (items) enumerations.push([text.replace("?", ""), items]);
        }
      }
      entities.push([name, entity]);
      visit($subtypes, name);
    }
  };
  visit(notation.entities);
  const table = Object.fromEntries(entities);
  for (const [name, { supertypes = [] }] of entities) {
    for (const supertype of supertypes as string[]) append(table[supertype] ?? {}, "subtypes", name);
  }
  const types: [string, descriptor.TypeDescriptor][] = [];
  for (const [name, items] of enumerations)
    types.push([name, { kind: "enumeration", items: items.toUpperCase().split(" ") }]);
  for (const [name, members] of Object.entries(notation.selects ?? {}))
    types.push([name, { kind: "select", members: members.split(" ") }]);
  for (const [name, type] of Object.entries(notation.types ?? {}))
    types.push([name, typeof type === "string" ? { kind: "defined", type: typeFrom(type) } : type]);
  return { entities: table, types: Object.fromEntries(types) };
}

function append(fields: Fields, list: string, item: unknown): void {
  ((fields[list] ??= []) as unknown[]).push(item);
}

/** The list of the descriptor that an attribute belongs in, and its entry there. */
function memberFrom(name: string, text: string): [string, object] {
  if (text.startsWith("<")) {
    const [, kind, lower, upper, subtype, attribute, owner] =
      /^<- (?:(\w+)\[(\d*):(\d*)] )?(?:(\S+) )?((.*)\..*)/.exec(text) ?? [];
    return ["inverses", { name, entity: subtype ?? owner, attribute, ...(kind && bounds(kind, lower, upper)) }];
  }
  const [, derived, type = "", optional] = /^(= )?([^?]*)(.)?/.exec(text) ?? [];
  return [derived ? "derived" : "attributes", { name, type: typeFrom(type), ...(optional && { optional: true }) }];
}

/** A name, `STRING(22) FIXED`, or an aggregate such as `LIST[1:] UNIQUE Point`. */
function typeFrom(text: string): descriptor.TypeReference {
  const [, kind, width, fixed, lower, upper, unique, of = ""] =
    /^(\w+)(?:\((\d+)\)( FIXED)?|\[(\d*):(\d*)]( UNIQUE)? (.*))/.exec(text) ?? [];
  if (kind === undefined) return text;
  const type = width
    ? { kind, width: Number(width), ...(fixed && { fixed: true }) }
    : { ...bounds(kind, lower, upper), of: typeFrom(of), ...(unique && { unique: true }) };
  return type as descriptor.TypeReference;
}

function bounds(kind: string, lower?: string, upper?: string): object {
  return { kind, ...(lower && { lower: Number(lower) }), ...(upper && { upper: Number(upper) }) };
}
