import type { AggregateReference } from "../descriptors.js";
import type { SizeRange } from "./bounds.js";
import type { Layout } from "./layout.js";

/** A type reference with its names looked up: what decoding and checking a value need. */
export type ValueType = SimpleType | EnumerationType | EntityType | SelectType | AggregateType;

interface Named {
  /** The declared types on the way to it, nearest first. Their WHERE rules apply to the value. */
  readonly names: readonly string[];
}

export interface SimpleType extends Named {
  readonly kind: "INTEGER" | "REAL" | "NUMBER" | "STRING" | "BINARY" | "BOOLEAN" | "LOGICAL" | "GENERIC";
  readonly width?: number;
  readonly fixed?: true;
}

export interface EnumerationType extends Named {
  readonly kind: "enumeration";
  /** From upper case to the schema's spelling. */
  readonly items: ReadonlyMap<string, string>;
}

export interface EntityType extends Named {
  readonly kind: "entity";
  readonly entity: string;
}

export interface SelectType extends Named {
  readonly kind: "select";
  /** Those of nested selects too. */
  readonly entities: ReadonlySet<string>;
  /** The members that are no entities, those of nested selects too. */
  readonly tags: ReadonlySet<string>;
}

export interface AggregateType extends Named, SizeRange {
  readonly kind: "aggregate";
  readonly reference: AggregateReference;
  readonly element: ValueType;
  /** A SET, or a LIST or ARRAY OF UNIQUE. */
  readonly unique: boolean;
}

/** Decoding reads a type for every value, which is quicker where all have one shape, and interned strings. */
export function uniform(type: ValueType): ValueType {
  const { kind, names, entity, entities, tags, items, width, fixed, reference, element, unique, min, max } =
    type as unknown as Record<string, unknown>;
  const fields = {
    kind: interned(kind),
    entity: entity && interned(entity),
    names,
    entities,
    tags,
    items,
    width,
    fixed,
    reference,
    element,
    unique,
    min,
    max,
  };
  return fields as unknown as ValueType;
}

/** A property's name is always interned. */
function interned(name: unknown): unknown {
  return Object.keys({ [name as string]: 0 })[0];
}

/** Whether an instance of an entity can be a value of the type. */
export function takes(type: ValueType, { lineage }: Pick<Layout, "lineage">): boolean {
  if (type.kind === "entity") return lineage.has(type.entity);
  if (type.kind === "select") for (const entity of lineage) if (type.entities.has(entity)) return true;
  return type.kind === "GENERIC";
}

/** The type of the items of an aggregate of numbers, nested or not. An array that may have gaps is none. */
export function numberTypeIn(type: ValueType): SimpleType | undefined {
  if (type.kind !== "aggregate" || type.reference.optional) return undefined;
  const { element } = type;
  const isNumber = element.kind === "REAL" || element.kind === "INTEGER" || element.kind === "NUMBER";
  return isNumber ? element : numberTypeIn(element);
}

/** How a message names a type. */
export function describeType(type: ValueType): string {
  const [name] = type.names;
  if (name !== undefined) return name;
  switch (type.kind) {
    case "entity":
      return type.entity;
    case "select":
      return [...type.entities, ...type.tags].join(" or ");
    case "aggregate": {
      const { kind, lower = 0, upper = "?" } = type.reference;
      return `${kind} [${lower}:${upper}] OF ${describeType(type.element)}`;
    }
    default:
      return type.kind;
  }
}
