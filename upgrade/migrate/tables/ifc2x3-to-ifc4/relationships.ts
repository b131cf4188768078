import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Draft } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const relationships: Rows = {
  IfcRelAssignsToProjectOrder: { convert: assignToControl },
  IfcRelConnectsPortToElement: { convert: nestPort },
  IfcRelCoversSpaces: { rename: { RelatedSpace: "RelatingSpace" } },
  IfcRelNests: { convert: noteOrder },
  IfcRelOccupiesSpaces: { to: "IfcRelAssignsToActor" },
  IfcRelSchedulesCostItems: { to: "IfcRelAssignsToControl" },
  IfcRelSpaceBoundary: { convert: addVirtualElement },
};

/** A `to` would undo the row of a control that became a group. */
function assignToControl({ $type }: Old<"IfcRelAssignsToProjectOrder">, draft: Draft): void {
  if (draft.entity === $type) draft.become("IfcRelAssignsToControl");
}

/** IFC4 connects ports only to distribution elements. Any element can nest them. */
function nestPort({ RelatedElement }: Old<"IfcRelConnectsPortToElement">, draft: Draft): void {
  if (RelatedElement === undefined || RelatedElement.$type === "IfcElectricalElement") return;
  if (isA(RelatedElement, "IfcDistributionElement")) return;
  draft.become("IfcRelNests");
  draft.move("RelatedElement", "RelatingObject");
  draft.move("RelatingPort", "RelatedObjects");
}

function noteOrder({ RelatedObjects = [] }: Old<"IfcRelNests">, draft: Draft): void {
  if (RelatedObjects.length > 1)
    draft.note("converted", "the set became a list, in the file's order", "RelatedObjects");
}

function addVirtualElement({ RelatedBuildingElement }: Old<"IfcRelSpaceBoundary">, draft: Draft): void {
  if (RelatedBuildingElement !== undefined) return;
  const element = draft.create("IfcVirtualElement", {});
  draft.fill("RelatedBuildingElement", element, "IFC4 requires an element, so the boundary has a new virtual one");
}
