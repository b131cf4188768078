import type { Draft } from "../../mappings.js";
import { mergeInto } from "../moves.js";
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
