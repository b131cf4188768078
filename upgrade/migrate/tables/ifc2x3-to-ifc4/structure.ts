import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Draft, EntityMapping, TypeMapping } from "../../mappings.js";
import { listOf } from "../moves.js";
import type { Old, Rows } from "./rows.js";

export const structure: Rows = {
  IfcBoundaryEdgeCondition: translational("StiffnessByLength"),
  IfcBoundaryFaceCondition: translational("StiffnessByArea"),
  IfcBoundaryNodeCondition: translational("Stiffness"),
  IfcRelConnectsStructuralElement: {
    to: "IfcRelAssignsToProduct",
    rename: { RelatingElement: "RelatingProduct", RelatedStructuralMember: "RelatedObjects" },
  },
  IfcStructuralAction: { convert: assignCause },
  IfcStructuralCurveConnection: { convert: addAxis },
  IfcStructuralCurveMember: { convert: addAxis },
  IfcStructuralLinearAction: { convert: constantLoad },
  IfcStructuralLinearActionVarying: { to: "IfcStructuralCurveAction", convert: configureLoads },
  IfcStructuralLoadTemperature: {
    rename: { DeltaT_Constant: "DeltaTConstant", DeltaT_Y: "DeltaTY", DeltaT_Z: "DeltaTZ" },
  },
  IfcStructuralPlanarAction: { convert: constantLoad },
  IfcStructuralPlanarActionVarying: { to: "IfcStructuralSurfaceAction", convert: configureLoads },
  IfcStructuralSurfaceMemberVarying: { keep: ["SubsequentThickness"] },
};

/** A stiffness of -1 meant a rigid support, which is TRUE now. */
const rigidAsTrue: TypeMapping = (stiffness, place) => {
  if (stiffness.value !== -1 || !place.draft.is("IfcBoundaryCondition")) return stiffness;
  place.note("converted", "-1, for infinite stiffness, became TRUE");
  return { $type: "IfcBoolean", value: true };
};

export const stiffnessTypes: Readonly<Record<string, TypeMapping>> = {
  IfcLinearStiffnessMeasure: rigidAsTrue,
  IfcModulusOfLinearSubgradeReactionMeasure: rigidAsTrue,
  IfcModulusOfRotationalSubgradeReactionMeasure: rigidAsTrue,
  IfcModulusOfSubgradeReactionMeasure: rigidAsTrue,
  IfcRotationalStiffnessMeasure: rigidAsTrue,
  IfcWarpingMomentMeasure: rigidAsTrue,
};

function translational(stem: string): EntityMapping {
  const names = ["X", "Y", "Z"].map((axis) => [`Linear${stem}${axis}`, `Translational${stem}${axis}`] as const);
  return { rename: Object.fromEntries(names) };
}

function assignCause({ CausedBy }: Old<"IfcStructuralAction">, draft: Draft): void {
  if (CausedBy === undefined) return;
  draft.take("CausedBy", "became an IfcRelAssignsToProduct");
  draft.create("IfcRelAssignsToProduct", { Name: "CausedBy", RelatedObjects: [CausedBy], RelatingProduct: draft });
}

function constantLoad({ $type }: { readonly $type: string }, draft: Draft): void {
  if (!$type.endsWith("Varying")) draft.fill("PredefinedType", "CONST", "a load that does not vary is CONST");
}

function configureLoads(
  action: Old<"IfcStructuralLinearActionVarying" | "IfcStructuralPlanarActionVarying">,
  draft: Draft,
): void {
  const Values = [
    ...listOf(action.AppliedLoad),
    ...listOf(draft.take("SubsequentAppliedLoads", "moved to AppliedLoad")),
  ];
  draft.set("AppliedLoad", draft.create("IfcStructuralLoadConfiguration", { Values }), "a list of all the loads");
}

/** The local z axis must not run along the curve: it points up, or along x where the curve is upright. */
function addAxis({ Representation }: Old<"IfcProduct">, draft: Draft): void {
  const items = Representation?.Representations?.flatMap(({ Items = [] }) => Items) ?? [];
  const edge = items.find((item) => isA(item, "IfcEdge")) as Old<"IfcEdge"> | undefined;
  const [start, end] = [coordinatesOf(edge?.EdgeStart), coordinatesOf(edge?.EdgeEnd)];
  const [x = 0, y = 0, z = 0] = start.map((from, axis) => (end[axis] ?? from) - from);
  const DirectionRatios = Math.hypot(x, y) < Math.abs(z) * 1e-6 ? [1, 0, 0] : [0, 0, 1];
  const reason = `IFC4 requires it, so it is assumed to be (${DirectionRatios.join(", ")})`;
  draft.fill("Axis", draft.create("IfcDirection", { DirectionRatios }), reason);
}

function coordinatesOf(vertex: unknown): readonly number[] {
  const point = isA(vertex, "IfcVertexPoint") ? vertex.VertexGeometry : undefined;
  return isA(point, "IfcCartesianPoint") ? ((point as Old<"IfcCartesianPoint">).Coordinates ?? []) : [];
}
