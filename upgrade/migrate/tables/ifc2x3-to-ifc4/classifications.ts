import type { Draft } from "../../mappings.js";
import { pointBack } from "../moves.js";
import type { Old, Rows } from "./rows.js";

// Items, notations and their facets all became references, which form the tree themselves.

export const classifications: Rows = {
  IfcClassificationItem: { to: "IfcClassificationReference", rename: { Title: "Name" }, convert: itemAsReference },
  IfcClassificationItemRelationship: { partOf: "IfcClassificationItem", convert: linkItems },
  IfcClassificationNotation: { to: "IfcClassificationReference", convert: notationAsReference },
  IfcClassificationNotationFacet: { partOf: "IfcClassificationItem or IfcClassificationNotation" },
};

function takeFacet(facet: Old<"IfcClassificationNotationFacet">, draft: Draft): string | undefined {
  draft.of(facet).take("NotationValue", "moved to the Identification of a classification reference");
  draft.of(facet).merge("became the Identification of a classification reference");
  return facet.NotationValue;
}

function itemAsReference({ Notation, IsClassifiedItemIn }: Old<"IfcClassificationItem">, draft: Draft): void {
  draft.take("Notation", "moved to Identification");
  draft.fill("Identification", Notation && takeFacet(Notation, draft), "the value of its notation facet");
  if (IsClassifiedItemIn?.[0]?.RelatingItem === undefined) draft.move("ItemOf", "ReferencedSource");
  else if (IsClassifiedItemIn[0].RelatingItem.ItemOf === draft.get("ItemOf"))
    draft.take("ItemOf", "it is its parent's");
}

function linkItems({ RelatingItem, RelatedItems = [] }: Old<"IfcClassificationItemRelationship">, draft: Draft): void {
  if (RelatingItem === undefined) return;
  pointBack(draft, "RelatedItems", RelatedItems, "ReferencedSource", RelatingItem);
  draft.take("RelatingItem", "became the ReferencedSource of each related item");
  draft.merge("each related item now names its parent");
}

function notationAsReference({ NotationFacets = [] }: Old<"IfcClassificationNotation">, draft: Draft): void {
  draft.take("NotationFacets", "moved to Identification");
  const code = NotationFacets.flatMap((facet) => takeFacet(facet, draft) ?? []).join(" ");
  draft.fill("Identification", code, "the values of its facets");
  const [facet, ...others] = NotationFacets;
  const items =
    facet === undefined || others.length > 0 ? [] : draft.of(facet).referrers("IfcClassificationItem", "Notation");
  const [item] = items as readonly Old<"IfcClassificationItem">[];
  if (items.length !== 1) return;
  draft.fill("Name", item?.Title, "the title of the item with this facet");
  draft.fill("ReferencedSource", item?.ItemOf, "the classification of the item with this facet");
}
