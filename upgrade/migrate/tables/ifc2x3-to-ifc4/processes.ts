import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Draft } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const processes: Rows = {
  IfcMove: { to: "IfcTask", keep: ["PunchList"], fill: { PredefinedType: "MOVE" }, convert: assignPlaces },
  IfcOrderAction: { to: "IfcTask", keep: ["ActionID"] },
  IfcProcedure: {
    rename: { ProcedureID: "Identification", ProcedureType: "PredefinedType", UserDefinedProcedureType: "ObjectType" },
  },
  IfcRelAssignsTasks: { to: "IfcRelAssignsToControl", convert: giveTasksTheirTime },
  IfcRelSequence: { convert: lagAsInstance },
  IfcScheduleTimeControl: { to: "IfcTaskTime" },
  IfcTask: { rename: { TaskId: "Identification" } },
  IfcWorkControl: {
    rename: { Identifier: "Identification", WorkControlType: "PredefinedType", UserDefinedControlType: "ObjectType" },
  },
};

/** What a task starts from is its input, and where it ends is its output. */
function assignPlaces({ MoveFrom, MoveTo }: Old<"IfcMove">, draft: Draft): void {
  draft.take("MoveFrom", "became an IfcRelAssignsToProcess");
  draft.take("MoveTo", "became an IfcRelAssignsToProduct");
  if (MoveFrom)
    draft.create("IfcRelAssignsToProcess", { Name: "MoveFrom", RelatedObjects: [MoveFrom], RelatingProcess: draft });
  if (MoveTo)
    draft.create("IfcRelAssignsToProduct", { Name: "MoveTo", RelatedObjects: [draft], RelatingProduct: MoveTo });
}

function giveTasksTheirTime({ RelatedObjects = [], TimeForTask, $id }: Old<"IfcRelAssignsTasks">, draft: Draft): void {
  const tasks = RelatedObjects.filter((object) => isA(object, "IfcTask"));
  const given = tasks.map((task) => draft.of(task).fill("TaskTime", TimeForTask, `from IfcRelAssignsTasks #${$id}`));
  if (given.length > 0 && given.every(Boolean)) draft.take("TimeForTask", "moved to the task's TaskTime");
}

function lagAsInstance({ TimeLag }: Old<"IfcRelSequence">, draft: Draft): void {
  if (TimeLag === undefined) return;
  const LagValue = { $type: "IfcTimeMeasure", value: TimeLag };
  draft.set("TimeLag", draft.create("IfcLagTime", { LagValue }), "the measure became an IfcLagTime");
}
