import type { Phrase, Phrases } from "../sentences/phrases.js";

const UNIQUE_NAMES: Phrase = { demand: "no two of {1} may have the same Name" };
const HEAD_TO_TAIL: Phrase = {
  demand: "the EdgeEnd of each of {1.EdgeList} must be the same instance as the EdgeStart of the next, if there is one",
};
const POSITIVE_WEIGHTS: Phrase = { demand: "each of {1.Weights} must be greater than 0" };

/**
 * The functions that the releases' rules call, each worded from its body. Where a body differs between releases, the
 * words hold for all three. They need not hold for an edited copy of a release.
 */
export const IFC_PHRASES: Phrases = new Map<string, Phrase>([
  ["IfcAssociatedSurface", { value: "{1.BasisSurface}" }],
  ["IfcConsecutiveSegments", { demand: "each of {1} but the last must end with the index that the next starts with" }],
  [
    "IfcConstraintsParamBSpline",
    {
      demand:
        "{1} must be from 1 to {3}; {5} must have at least 2 members, each greater than the one before; " +
        "{4} must add up to {1} plus {3} plus 2, and each must be from 1 to {1}, or to {1} plus 1 for the first and last",
    },
  ],
  [
    "IfcCorrectDimensions",
    { demand: "unless {1} is USERDEFINED, {2} must have the SI exponents of that kind of unit" },
  ],
  [
    "IfcCorrectFillAreaStyle",
    {
      demand:
        "{1} may hold at most one IfcColour, and not both an IfcFillAreaStyleHatching and an IfcFillAreaStyleTiles; " +
        "if it holds an IfcExternallyDefinedHatchStyle, it may hold no other style",
    },
  ],
  [
    "IfcCorrectLocalPlacement",
    {
      demand:
        "if {1} is an IfcAxis2Placement3D and {2} is an IfcLocalPlacement, " +
        "the Dim of {2.RelativePlacement} must be 3",
    },
  ],
  [
    "IfcCorrectObjectAssignment",
    {
      demand:
        "if {1} is set and is not NOTDEFINED, each of {2} must be of the kind that it names, " +
        "such as an IfcProduct for PRODUCT",
    },
  ],
  [
    "IfcCorrectUnitAssignment",
    {
      demand:
        "{1} may hold at most one IfcMonetaryUnit, " +
        "and at most one IfcNamedUnit or IfcDerivedUnit of each UnitType other than USERDEFINED",
    },
  ],
  ["IfcCrossProduct.Magnitude", { whenZero: "parallel to {2}", isMagnitude: true }],
  ["IfcCurveWeightsPositive", POSITIVE_WEIGHTS],
  ["IfcDotProduct", { value: "the cosine of the angle between {1} and {2}", whenZero: "perpendicular to {2}" }],
  ["IfcLoopHeadToTail", HEAD_TO_TAIL],
  ["IfcPathHeadToTail", HEAD_TO_TAIL],
  [
    "IfcShapeRepresentationTypes",
    {
      demand:
        "if {1} is one that the schema knows, each of {2} must fit it, " +
        "such as an IfcFacetedBrep for 'Brep' or an IfcCurve with a Dim of 2 for 'Curve2D'; " +
        "'BoundingBox' allows only one item, and 'GeometricCurveSet' no set that holds an IfcSurface",
    },
  ],
  ["IfcSurfaceWeightsPositive", { demand: "each number in {1.Weights} must be greater than 0" }],
  [
    "IfcTaperedSweptAreaProfiles",
    {
      demand:
        "if {2} is an IfcDerivedProfileDef, its ParentProfile must be the same instance as {1}; " +
        "otherwise {1} must be an IfcParameterizedProfileDef, and {2} must have the same type",
    },
  ],
  [
    "IfcTopologyRepresentationTypes",
    {
      demand:
        "each of {2} must be an IfcVertex if {1} is 'Vertex', an IfcEdge if it is 'Edge', an IfcPath if it is 'Path', " +
        "an IfcFace if it is 'Face', and an IfcOpenShell or an IfcClosedShell if it is 'Shell'",
    },
  ],
  ["IfcUniqueDefinitionNames", { demand: "no two IfcPropertySet instances that {1} assigns may have the same Name" }],
  ["IfcUniquePropertyName", UNIQUE_NAMES],
  ["IfcUniquePropertySetNames", { demand: "no two IfcPropertySet instances in {1} may have the same Name" }],
  // One template without a Name, which is valid, makes the result UNKNOWN.
  ["IfcUniquePropertyTemplateNames", { demand: "if all of {1} have a Name, no two may have the same one" }],
  ["IfcUniqueQuantityNames", UNIQUE_NAMES],
  [
    "IfcValidCalendarDate",
    {
      demand:
        "{1.DayComponent} must be a day that exists in the month {1.MonthComponent} of the year {1.YearComponent}",
    },
  ],
  ["IfcValidTime", { demand: "if {1.SecondComponent} is set, {1.MinuteComponent} must be set" }],
]);
