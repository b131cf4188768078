import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Entity } from "../../../../templates/index.js";
import type { Draft, EntityMapping } from "../../mappings.js";
import { listOf } from "../moves.js";
import { conditionSet, programmeSet, scheduleSet, serviceLifeSet } from "./control-sets.js";
import type { Old, Rows } from "./rows.js";

// IFC4 removed these controls. Each is now a group of what it controlled, so that its name and its links stay,
// and its values are a property set.

export const controls: Rows = {
  IfcConditionCriterion: group(conditionSet),
  IfcEquipmentStandard: group(),
  IfcFurnitureStandard: group(),
  IfcProjectOrderRecord: { ...group(assignOrders), keep: ["PredefinedType"] },
  IfcServiceLife: group(serviceLifeSet),
  IfcSpaceProgram: group(carryProgramme),
  IfcTimeSeriesSchedule: group(scheduleSet),
  IfcRelInteractionRequirements: { ...group(assignInteraction), keep: ["DailyInteraction", "ImportanceRating"] },
};

function group<Source extends Entity>(carry?: (source: Source, draft: Draft) => void): EntityMapping<Source> {
  const convert = (source: Source, draft: Draft): void => {
    draft.fill("ObjectType", source.$type.replace(/^Ifc(Rel)?/, ""), "says what the group was");
    if (isA(source, "IfcControl")) reassign(source, draft);
    carry?.(source, draft);
  };
  return { to: "IfcGroup", convert };
}

function reassign({ Controls = [], HasAssignments = [] }: Old<"IfcControl">, draft: Draft): void {
  for (const link of Controls) {
    draft.of(link).become("IfcRelAssignsToGroup");
    draft.of(link).move("RelatingControl", "RelatingGroup");
  }
  for (const link of HasAssignments) {
    if (link.RelatedObjectsType === "CONTROL") draft.of(link).take("RelatedObjectsType", "one of them is a group now");
  }
}

function carryProgramme(programme: unknown, draft: Draft): void {
  programmeSet(programme, draft);
  assignToPlace(draft, "RequestedLocation");
}

function assignOrders({ Records = [] }: Old<"IfcProjectOrderRecord">, draft: Draft): void {
  draft.take("Records", "their orders became members of the group");
  const RelatedObjects = Records.flatMap(({ RelatingControl }) => RelatingControl ?? []).filter(
    (order) => order !== draft.source,
  );
  if (RelatedObjects.length > 0)
    draft.create("IfcRelAssignsToGroup", { Name: "Records", RelatedObjects, RelatingGroup: draft });
}

function assignInteraction(_requirements: unknown, draft: Draft): void {
  for (const Name of ["RelatingSpaceProgram", "RelatedSpaceProgram"]) {
    const RelatedObjects = listOf(draft.take(Name, "became a member of the group"));
    if (RelatedObjects.length > 0) draft.create("IfcRelAssignsToGroup", { Name, RelatedObjects, RelatingGroup: draft });
  }
  assignToPlace(draft, "LocationOfInteraction");
}

function assignToPlace(draft: Draft, Name: string): void {
  const RelatingProduct = draft.take(Name, "became an IfcRelAssignsToProduct");
  if (RelatingProduct !== undefined)
    draft.create("IfcRelAssignsToProduct", { Name, RelatedObjects: [draft], RelatingProduct });
}
