// Values that XML writes as text, and the aggregates that it flattens.
import type { SizeRange } from "../../../templates/schema/bounds.js";
import type { AggregateType, SimpleType, ValueType } from "../../../templates/schema/value-type.js";
import { listType, xs, type XsdNode } from "./markup.js";
import { reference } from "./names.js";

const BUILT_IN: Readonly<Record<SimpleType["kind"], string>> = {
  INTEGER: "xs:long",
  REAL: "xs:double",
  NUMBER: "xs:double",
  STRING: "xs:normalizedString",
  BOOLEAN: "xs:boolean",
  LOGICAL: "ifc:logical",
  BINARY: "ifc:hexBinary",
  GENERIC: "xs:anyType",
};

/** libxml2 takes no larger count. */
const MAX_COUNT = 2 ** 30 - 1;

export type ItemType = Exclude<ValueType, AggregateType>;

/** An aggregate, nested or not, as one list of its innermost items. */
export interface FlatList extends SizeRange {
  readonly item: ItemType;
  /** The `cType` of each level, outermost first. */
  readonly collections: readonly string[];
}

export function flatten(type: ValueType): FlatList {
  if (type.kind !== "aggregate") return { item: type, min: 1, max: 1, collections: [] };
  const { kind, optional, unique } = type.reference;
  const inner = flatten(type.element);
  const max = type.max === 0 || inner.max === 0 ? 0 : type.max * inner.max;
  return {
    item: inner.item,
    min: optional ? 0 : Math.min(type.min * inner.min, MAX_COUNT),
    max: max > MAX_COUNT ? Infinity : max,
    collections: [
      `${kind.toLowerCase()}${optional ? "-optional" : ""}${unique ? "-unique" : ""}`,
      ...inner.collections,
    ],
  };
}

/** Whether its values, or its items, are written as text. The others need elements. */
export function isText(type: ValueType): boolean {
  const { kind } = flatten(type).item;
  return kind !== "entity" && kind !== "select" && kind !== "GENERIC";
}

/** Its declared type, or else the built-in one. */
export function typeName(type: ValueType): string {
  const [name] = type.names;
  if (type.kind === "entity") return reference(type.entity);
  return name === undefined ? builtInName(type) : reference(name);
}

export function builtInName({ kind }: ValueType): string {
  return kind in BUILT_IN ? BUILT_IN[kind as SimpleType["kind"]] : BUILT_IN.GENERIC;
}

/** A built-in type with the limits on a string's length. */
export function builtInRestriction(type: ValueType): XsdNode {
  const { width, fixed } = type.kind === "STRING" ? type : {};
  const facets = width === undefined ? [] : lengthFacets({ min: fixed ? width : 0, max: width }, 0);
  return xs("restriction", { base: builtInName(type) }, ...facets);
}

/** Items separated by spaces. As in the official files, a least length of 1 is not stated. */
export function textList(name: string | undefined, list: FlatList): XsdNode {
  // An item cannot have the XML attribute that a single binary has.
  const itemType = list.item.kind === "BINARY" ? "xs:hexBinary" : typeName(list.item);
  return listType(name, itemType, ...lengthFacets(list, 1));
}

function lengthFacets({ min, max }: SizeRange, unstated: number): XsdNode[] {
  return [
    ...(min > unstated ? [xs("minLength", { value: min })] : []),
    ...(max < Infinity ? [xs("maxLength", { value: max })] : []),
  ];
}

export function occurrences({ min, max }: SizeRange): XsdNode["attributes"] {
  return {
    minOccurs: min === 1 ? undefined : min,
    maxOccurs: max === 1 ? undefined : max === Infinity ? "unbounded" : max,
  };
}

/** The XML attributes in which an aggregate may say what it is. */
export function aggregateAttributes(itemType: string, { collections }: FlatList): XsdNode[] {
  return [
    xs("attribute", { ref: "ifc:itemType", fixed: itemType }),
    xs("attribute", { ref: "ifc:cType", fixed: collections.join(" ") }),
    xs("attribute", { ref: "ifc:arraySize", use: "optional" }),
  ];
}
