import type { Draft } from "../../mappings.js";
import { listOf, mergeInto } from "../moves.js";
import type { Old, Rows } from "./rows.js";

export const constraints: Rows = {
  IfcApproval: {
    rename: {
      ApprovalDateTime: "TimeOfApproval",
      ApprovalLevel: "Level",
      ApprovalQualifier: "Qualifier",
      ApprovalStatus: "Status",
    },
  },
  IfcApprovalActorRelationship: {
    to: "IfcResourceApprovalRelationship",
    rename: { Approval: "RelatingApproval" },
    fill: { Name: "ApprovalActor" },
    convert: relateActor,
  },
  IfcApprovalPropertyRelationship: {
    to: "IfcResourceApprovalRelationship",
    rename: { Approval: "RelatingApproval", ApprovedProperties: "RelatedResourceObjects" },
  },
  IfcApprovalRelationship: { rename: { RelatedApproval: "RelatedApprovals" } },
  IfcConstraintAggregationRelationship: { to: "IfcResourceConstraintRelationship", convert: aggregateInObjective },
  IfcConstraintRelationship: {
    to: "IfcResourceConstraintRelationship",
    rename: { RelatedConstraints: "RelatedResourceObjects" },
  },
  IfcPropertyConstraintRelationship: {
    to: "IfcResourceConstraintRelationship",
    rename: { RelatedProperties: "RelatedResourceObjects" },
  },
};

/** An approval now names who asks and who gives, but a role does not say which of the two an actor is. */
function relateActor(_relationship: unknown, draft: Draft): void {
  const resources = ["Actor", "Role"].flatMap((name) => listOf(draft.take(name, "moved to RelatedResourceObjects")));
  draft.fill("RelatedResourceObjects", resources, "the actor and the role");
}

/** An objective now aggregates by itself, once. Any other aggregation stays a relationship, without its operator. */
function aggregateInObjective(source: Old<"IfcConstraintAggregationRelationship">, draft: Draft): void {
  const { RelatingConstraint, RelatedConstraints = [], LogicalAggregator } = source;
  const objective = RelatingConstraint?.$type === "IfcObjective" ? draft.of(RelatingConstraint) : undefined;
  const origin = `from ${source.$type} #${source.$id}`;
  if (!objective?.fill("LogicalAggregator", LogicalAggregator, origin)) {
    draft.move("RelatedConstraints", "RelatedResourceObjects");
    return;
  }
  objective.append("BenchmarkValues", RelatedConstraints, origin);
  mergeInto(draft, "its objective", ["RelatingConstraint", "RelatedConstraints", "LogicalAggregator"]);
}
