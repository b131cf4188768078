import { propertyOf, type Instance } from "../../model/instance.js";
import { entitiesIn, referrersOf } from "../psets/attributes.js";

/** A relationship entity, with its attribute for the one and its attribute for the many. */
export interface Relation {
  readonly entity: string;
  readonly relating: string;
  readonly related: string;
}

function relation(entity: string, relating: string, related = "RelatedObjects"): Relation {
  return { entity, relating, related };
}

export const TYPING = /* @__PURE__ */ relation("IfcRelDefinesByType", "RelatingType");
export const GROUPING = /* @__PURE__ */ relation("IfcRelAssignsToGroup", "RelatingGroup");
export const MATERIAL = /* @__PURE__ */ relation("IfcRelAssociatesMaterial", "RelatingMaterial");
export const CLASSIFICATION = /* @__PURE__ */ relation("IfcRelAssociatesClassification", "RelatingClassification");
export const AGGREGATION = /* @__PURE__ */ relation("IfcRelAggregates", "RelatingObject");
export const NESTING = /* @__PURE__ */ relation("IfcRelNests", "RelatingObject");
export const CONTAINMENT = /* @__PURE__ */ relation(
  "IfcRelContainedInSpatialStructure",
  "RelatingStructure",
  "RelatedElements",
);
export const FILLING = /* @__PURE__ */ relation(
  "IfcRelFillsElement",
  "RelatingOpeningElement",
  "RelatedBuildingElement",
);
export const VOIDING = /* @__PURE__ */ relation(
  "IfcRelVoidsElement",
  "RelatingBuildingElement",
  "RelatedOpeningElement",
);

/** What gives an object a parent. The first counts most. */
export const HIERARCHY: readonly Relation[] = [CONTAINMENT, AGGREGATION, NESTING, FILLING, VOIDING];

/** The relationships in which the object is one of the many, in file order. */
export function memberships(object: Instance, { entity, related }: Relation): readonly Instance[] {
  return referrersOf(object, entity, related);
}

/** The relationships in which the object is the one, in file order. */
export function headedBy(object: Instance, { entity, relating }: Relation): readonly Instance[] {
  return referrersOf(object, entity, relating);
}

/** What the object is related to, each once. It never reads the many, so their number costs nothing. */
export function relatingOf(object: Instance, relation: Relation): Instance[] {
  return endsOf(memberships(object, relation), relation.relating);
}

/** What is related to the object, each once. */
export function relatedTo(object: Instance, relation: Relation): Instance[] {
  return endsOf(headedBy(object, relation), relation.related);
}

function endsOf(relationships: readonly Instance[], attribute: string): Instance[] {
  const ends = relationships.flatMap((relationship) => entitiesIn(relationship, attribute));
  return ends.length > 1 ? [...new Set(ends)] : ends;
}

/** An attribute's text, unless it is absent or empty. */
export function textIn(instance: Instance, attribute: string): string | undefined {
  const value = propertyOf(instance, attribute);
  return typeof value === "string" && value !== "" ? value : undefined;
}
