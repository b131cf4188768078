import type { Collection, SimpleKind } from "../syntax/tree.js";
import type { DefinedType, Entity, Enumeration, NamedType } from "./declarations.js";
import type { Expression } from "./expressions.js";

export type Type = SimpleType | AggregateType | NamedType | GenericType | UnionType | IndeterminateType;

export interface SimpleType {
  readonly kind: SimpleKind;
  /** A string's or binary's width, a real's precision. */
  readonly width?: Expression | undefined;
  readonly fixed?: boolean;
}

export interface AggregateType {
  readonly kind: "aggregate";
  /** `aggregate` is any of the four: an initialiser, an AGGREGATE parameter, or alternatives that differ. */
  readonly collection: Collection;
  /** It has no kind of its own, and takes that of what it meets. */
  readonly isInitializer?: boolean;
  readonly element: Type;
  readonly lower?: Expression | undefined;
  readonly upper?: Expression | undefined;
  readonly optional?: boolean;
  readonly unique?: boolean;
}

export interface GenericType {
  readonly kind: "generic";
  /** In lower case. */
  readonly label?: string | undefined;
  readonly entityOnly?: boolean;
}

/** A select that no one declared: the type of an expression that can have any of several. */
export interface UnionType {
  readonly kind: "union";
  readonly members: readonly NamedType[];
}

/** The type of `?`, and of the elements of `[]`. */
export interface IndeterminateType {
  readonly kind: "indeterminate";
}

export const INTEGER: Type = { kind: "integer" };
export const REAL: Type = { kind: "real" };
export const NUMBER: Type = { kind: "number" };
export const STRING: Type = { kind: "string" };
/** A string from TYPEOF or ROLESOF, which compares without regard to case. */
export const TYPE_NAME: Type = { kind: "string" };
export const BINARY: Type = { kind: "binary" };
export const BOOLEAN: Type = { kind: "boolean" };
export const LOGICAL: Type = { kind: "logical" };
export const GENERIC: Type = { kind: "generic" };
export const GENERIC_ENTITY: Type = { kind: "generic", entityOnly: true };
export const INDETERMINATE: Type = { kind: "indeterminate" };

export function aggregateOf(collection: Collection, element: Type): AggregateType {
  return { kind: "aggregate", collection, element };
}

export type BaseType = Exclude<Type, DefinedType>;

/** The type behind any number of defined types. */
export function baseOf(type: Type): BaseType {
  return type.kind === "defined" ? baseOf(type.underlying) : type;
}

export function isNamed(type: Type): type is NamedType {
  return "qualifiedNames" in type;
}

/** How values of a type are held and what can be done with them. */
export type Shape =
  | "number"
  | "string"
  | "binary"
  | "logical"
  | "enumeration"
  | "aggregate"
  | "entity"
  | "select"
  | "generic"
  | "indeterminate";

export function shapeOf(type: Type): Shape {
  const { kind } = baseOf(type);
  if (kind === "integer" || kind === "real") return "number";
  return kind === "boolean" ? "logical" : kind === "union" ? "select" : kind;
}

export type Leaf = Entity | DefinedType | Enumeration;

/** The members of a select with nested selects opened. Any other named type is its own leaf. */
export function leavesOf(type: Type): Leaf[] {
  const leaves = new Set<Leaf>();
  const opened = new Set<Type>();
  const visit = (member: Type): void => {
    const base = baseOf(member);
    if (base.kind === "entity") leaves.add(base);
    else if (base.kind === "select" || base.kind === "union") {
      if (opened.has(base)) return;
      opened.add(base);
      base.members.forEach(visit);
    } else if (member.kind === "defined" || member.kind === "enumeration") leaves.add(member);
  };
  visit(type);
  return [...leaves];
}

/** The types of this shape that a value of `type` can turn out to have. */
export function viewsOf(type: Type, shape: Shape): Type[] {
  return (shapeOf(type) === "select" ? leavesOf(type) : [type]).filter((view) => shapeOf(view) === shape);
}

export function describeType(type: Type): string {
  if (isNamed(type)) return type.name;
  if (type.kind === "aggregate") return `${type.collection.toUpperCase()} OF ${describeType(type.element)}`;
  if (type.kind === "union") return type.members.map(describeType).join(" or ");
  return type.kind === "indeterminate" ? "?" : type.kind.toUpperCase();
}
