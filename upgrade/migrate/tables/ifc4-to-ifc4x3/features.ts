import { isA } from "../../../../generated/ifc4/index.js";
import type { Entity } from "../../../../templates/index.js";
import type { Draft } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const features: Rows = {
  IfcRelAggregates: { convert: adhereSurfaceFeatures },
  IfcRelContainedInSpatialStructure: { convert: referenceFeatures },
};

/** A feature is where its element is, and may no longer be contained. The storey or space still refers to it. */
function referenceFeatures(source: Old<"IfcRelContainedInSpatialStructure">, draft: Draft): void {
  const { RelatedElements = [], RelatingStructure } = source;
  const [found, rest] = partition(RelatedElements, "IfcFeatureElement");
  if (found.length === 0) return;
  if (rest.length === 0) draft.become("IfcRelReferencedInSpatialStructure");
  else {
    draft.set("RelatedElements", rest, "its features are now referenced in the structure, and not contained");
    draft.create("IfcRelReferencedInSpatialStructure", { RelatedElements: found, RelatingStructure });
  }
}

/** A surface feature was a part of its element, and now adheres to it. */
function adhereSurfaceFeatures({ RelatingObject, RelatedObjects = [] }: Old<"IfcRelAggregates">, draft: Draft): void {
  const [found, rest] = partition(RelatedObjects, "IfcSurfaceFeature");
  if (found.length === 0 || !isA(RelatingObject, "IfcElement")) return;
  if (rest.length === 0) {
    draft.become("IfcRelAdheresToElement");
    draft.move("RelatingObject", "RelatingElement");
    draft.move("RelatedObjects", "RelatedSurfaceFeatures");
  } else {
    draft.set("RelatedObjects", rest, "its surface features now adhere to the element");
    draft.create("IfcRelAdheresToElement", { RelatingElement: RelatingObject, RelatedSurfaceFeatures: found });
  }
}

function partition(
  objects: readonly Entity[],
  entity: "IfcFeatureElement" | "IfcSurfaceFeature",
): [Entity[], Entity[]] {
  return [objects.filter((each) => isA(each, entity)), objects.filter((each) => !isA(each, entity))];
}
