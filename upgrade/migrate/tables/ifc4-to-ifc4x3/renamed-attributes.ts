import type { Rows } from "./rows.js";

export const renamedAttributes: Rows = {
  IfcClassification: { rename: { Location: "Specification" } },
  IfcCurveStyleFontAndScaling: { rename: { CurveFont: "CurveStyleFont" } },
  IfcFillAreaStyle: { rename: { ModelorDraughting: "ModelOrDraughting" } },
  IfcMaterialRelationship: { rename: { Expression: "MaterialExpression" } },
  IfcProperty: { rename: { Description: "Specification" } },
  IfcStructuralCurveConnection: { rename: { Axis: "AxisDirection" } },
  IfcWorkTime: { rename: { Start: "StartDate", Finish: "FinishDate" } },
};
