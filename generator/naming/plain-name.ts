const WORD = new RegExp(
  [
    // IfcCartesianTransformationOperator3DnonUniform has no capital after its dimension.
    "[123][Dd](?=non|[^a-z]|$)",
    "\\d+(?:st|nd|rd|th)(?![a-z])",
    "\\d+",
    "[A-Z]+(?![a-z])",
    "[A-Z]?[a-z]+",
  ].join("|"),
  "g",
);

/** "SI Unit" for IfcSIUnit, and "Axis 2 Placement 3D" for both IfcAxis2Placement3D and axis2_placement_3d. */
export function plainName(name: string): string {
  const words = name.replace(/^Ifc(?=[A-Z\d])/, "").match(WORD) ?? [name];
  return words.map((word) => word.replace(/^[a-z]|^\dd$/, (start) => start.toUpperCase())).join(" ");
}
