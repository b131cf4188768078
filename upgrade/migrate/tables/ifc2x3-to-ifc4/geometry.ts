import type { Draft } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const geometry: Rows = {
  Ifc2DCompositeCurve: { to: "IfcCompositeCurve" },
  IfcBezierCurve: { to: "IfcBSplineCurveWithKnots", fill: { KnotSpec: "PIECEWISE_BEZIER_KNOTS" }, convert: addKnots },
  IfcRationalBezierCurve: { to: "IfcRationalBSplineCurveWithKnots" },
  IfcConnectionPortGeometry: { to: "IfcConnectionPointGeometry", convert: portAsPoints },

  // These two became abstract. A `to` would hold for their subtypes too.
  IfcProductRepresentation: { convert: ifBare("IfcProductRepresentation", "IfcProductDefinitionShape") },
  IfcRepresentation: { convert: ifBare("IfcRepresentation", "IfcShapeRepresentation") },
};

function ifBare(entity: string, subtype: string): (source: unknown, draft: Draft) => void {
  return (_source, draft) => {
    if (draft.entity === entity) draft.become(subtype);
  };
}

/** Of the place of a port, IFC4 can say the two points. */
function portAsPoints(port: Old<"IfcConnectionPortGeometry">, draft: Draft): void {
  for (const side of ["Relating", "Related"] as const) {
    const name = `LocationAt${side}Element` as const;
    const placement = port[name];
    if (placement === undefined) continue;
    draft.take(name, `its origin moved to PointOn${side}Element`);
    draft.fill(`PointOn${side}Element`, placement.Location, `the origin of its former ${name}`);
    if (placement.RefDirection !== undefined || ("Axis" in placement && placement.Axis !== undefined))
      draft.note("dropped", `a point has no place for the axes of #${placement.$id}`, name);
  }
}

/** The knots that ISO 10303-42 implies for a Bezier curve: 0, 1, 2 and so on, one span for each `Degree` points. */
function addKnots({ Degree, ControlPointsList = [] }: Old<"IfcBezierCurve">, draft: Draft): void {
  const intervals = ControlPointsList.length - 1;
  if (intervals < 1) return;
  const fits = Degree !== undefined && Number.isInteger(Degree) && Degree > 0 && intervals % Degree === 0;
  const degree = fits ? Degree : intervals;
  if (!fits) {
    draft.note("dropped", `${intervals + 1} control points make no Bezier curve of degree ${Degree ?? "$"}`, "Degree");
    draft.set("Degree", degree, `${degree} makes one span of all the control points`);
  }
  const knots = Array.from({ length: intervals / degree + 1 }, (_, index) => index);
  const multiplicities = knots.map((knot) => (knot === 0 || knot === knots.length - 1 ? degree + 1 : degree));
  draft.fill("Knots", knots, "those of a Bezier curve");
  draft.fill("KnotMultiplicities", multiplicities, "those of a Bezier curve");
}
