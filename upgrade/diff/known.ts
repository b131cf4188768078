/**
 * The renames in IFC that its schemas do not show, because something else changed with the name. Each is
 * `[old, new]`, holds in both directions, and counts only where the one name went and the other came.
 */
const RENAMES: readonly (readonly [string, string])[] = [
  // IFC2X3 to IFC4
  ["IfcClassificationNotationSelect", "IfcClassificationSelect"],
  ["IfcStructuralCurveTypeEnum", "IfcStructuralCurveMemberTypeEnum"],
  ["IfcStructuralSurfaceTypeEnum", "IfcStructuralSurfaceMemberTypeEnum"],
  ["IfcApproval.ApprovalDateTime", "TimeOfApproval"],
  ["IfcApproval.ApprovalLevel", "Level"],
  ["IfcApproval.ApprovalQualifier", "Qualifier"],
  ["IfcApproval.ApprovalStatus", "Status"],
  ["IfcAsymmetricIShapeProfileDef.FilletRadius", "BottomFlangeFilletRadius"],
  ...["X", "Y", "Z"].flatMap((axis): [string, string][] => [
    [`IfcBoundaryEdgeCondition.LinearStiffnessByLength${axis}`, `TranslationalStiffnessByLength${axis}`],
    [`IfcBoundaryFaceCondition.LinearStiffnessByArea${axis}`, `TranslationalStiffnessByArea${axis}`],
    [`IfcBoundaryNodeCondition.LinearStiffness${axis}`, `TranslationalStiffness${axis}`],
  ]),
  ["IfcConstructionResource.ResourceGroup", "LongDescription"],
  ["IfcCostSchedule.ID", "Identification"],
  ["IfcProcedure.ProcedureType", "PredefinedType"],
  ["IfcReinforcingBar.BarRole", "PredefinedType"],
  ["IfcRoleEnum.COMISSIONINGENGINEER", "COMMISSIONINGENGINEER"],
  ["IfcStairFlight.NumberOfRiser", "NumberOfRisers"],
  // IFC4 to IFC4X3
  ["IfcBuildingElement", "IfcBuiltElement"],
  ["IfcBuildingElementType", "IfcBuiltElementType"],
];

/** What does the job of something that was removed. It is no rename: the code around it needs a look. */
const SUCCESSORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    IfcBezierCurve: "IfcBSplineCurveWithKnots",
    IfcBuildingElementComponent: "IfcElementComponent",
    IfcCalendarDate: "IfcDate",
    IfcCurrencyEnum: "IfcLabel",
    IfcDateAndTime: "IfcDateTime",
    IfcDateTimeSelect: "IfcDateTime",
    IfcDoorStyle: "IfcDoorType",
    IfcDoorStyleOperationEnum: "IfcDoorTypeOperationEnum",
    IfcElectricalCircuit: "IfcDistributionCircuit",
    IfcElectricDistributionPoint: "IfcElectricDistributionBoard",
    IfcElectricHeaterType: "IfcSpaceHeaterType",
    IfcGasTerminalType: "IfcBurnerType",
    IfcLocalTime: "IfcTime",
    IfcPresentationStyleAssignment: "IfcPresentationStyle",
    IfcPresentationStyleSelect: "IfcPresentationStyle",
    IfcProxy: "IfcBuildingElementProxy",
    IfcRationalBezierCurve: "IfcRationalBSplineCurveWithKnots",
    IfcRelAssociatesProfileProperties: "IfcRelAssociatesMaterial",
    IfcScheduleTimeControl: "IfcTaskTime",
    IfcStyleAssignmentSelect: "IfcPresentationStyle",
    IfcWindowStyle: "IfcWindowType",
    IfcWindowStyleOperationEnum: "IfcWindowTypePartitioningEnum",
    "IfcApprovalRelationship.RelatedApproval": "RelatedApprovals",
    "IfcBuildingElementProxy.CompositionType": "PredefinedType",
    "IfcClassification.Contains": "HasReferences",
    "IfcMaterial.ClassifiedAs": "HasExternalReferences",
    "IfcProfileProperties.ProfileName": "Name",
    "IfcSpace.InteriorOrExteriorSpace": "PredefinedType",
  }),
);

/** Types that take every value of another. Only their rules say so, and those are compared by hash. */
const WIDER: ReadonlyMap<string, string> = new Map([["IfcPositiveLengthMeasure", "IfcNonNegativeLengthMeasure"]]);

export function isKnownWider(narrow: string | undefined, wide: string | undefined): boolean {
  return narrow !== undefined && wide !== undefined && WIDER.get(narrow) === wide;
}

/** The other name of a declaration, or of a part of one of `owners`, such as an entity and its supertypes. */
export function knownRename(name: string, owners?: Iterable<string>): string | undefined {
  for (const prefix of owners === undefined ? [""] : Array.from(owners, (owner) => `${owner}.`)) {
    for (const [old, current] of RENAMES) {
      if (old === prefix + name) return current;
      const oldName = old.slice(prefix.length);
      if (current === name && old.startsWith(prefix) && !oldName.includes(".")) return oldName;
    }
  }
  return undefined;
}

export function knownSuccessor(name: string): string | undefined {
  return SUCCESSORS.get(name);
}
