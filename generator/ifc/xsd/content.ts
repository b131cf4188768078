// Values that XML writes as child elements.
import type { Catalog } from "../../../templates/schema/catalog.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { headsOf } from "./inheritance.js";
import { xs, type XsdNode } from "./markup.js";
import { reference } from "./names.js";
import { aggregateAttributes, flatten, occurrences, typeName, type FlatList } from "./values.js";

/** The content of a complex type that holds an aggregate's items, one element for each. */
export function itemElements(catalog: Catalog, type: ValueType): XsdNode[] {
  const list = flatten(type);
  const { item } = list;
  const isWrapped = item.kind !== "entity" && item.kind !== "select" && item.kind !== "GENERIC";
  const itemType = isWrapped ? `${typeName(item)}-wrapper` : typeName(item);
  return [particle(catalog, list, itemType), ...aggregateAttributes(itemType, list)];
}

function particle(catalog: Catalog, list: FlatList, ref: string): XsdNode {
  const { item } = list;
  const count = occurrences(list);
  if (item.kind === "select") return xs("group", { ref, ...count });
  if (item.kind === "GENERIC") return xs("sequence", {}, xs("any", { processContents: "lax", ...count }));
  const heads = item.kind === "entity" ? headsOf(catalog, [item.entity]) : [];
  if (heads.length > 1) return choiceOf(heads.map(reference), count);
  return xs("sequence", {}, xs("element", { ref, ...count }));
}

export function choiceOf(elements: readonly string[], count: XsdNode["attributes"] = {}): XsdNode {
  return { ...xs("choice", count), children: elements.map((ref) => xs("element", { ref })) };
}
