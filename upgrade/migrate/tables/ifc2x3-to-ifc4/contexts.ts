import type { Draft } from "../../mappings.js";
import { memoize } from "../memoize.js";
import type { Old, Rows } from "./rows.js";

type Context = Old<"IfcGeometricRepresentationContext">;

export const contexts: Rows = {
  // It became abstract. A `to` would hold for its subtypes too.
  IfcRepresentationContext: { convert: makeGeometric },
  IfcGeometricRepresentationContext: { convert: flattenTrueNorth },
};

const mainContext = memoize((all: readonly Context[]) => {
  const roots = all.filter(({ $type }) => $type === "IfcGeometricRepresentationContext");
  return roots.find(({ CoordinateSpaceDimension }) => CoordinateSpaceDimension === 3) ?? roots[0];
});

/** All contexts of a model must agree on the coordinate system and the precision. */
function makeGeometric(_context: unknown, draft: Draft): void {
  if (draft.entity !== "IfcRepresentationContext") return;
  draft.become("IfcGeometricRepresentationContext");
  const main = mainContext(draft.all("IfcGeometricRepresentationContext") as readonly Context[]);
  for (const name of ["CoordinateSpaceDimension", "Precision", "WorldCoordinateSystem"] as const) {
    if (main !== undefined) draft.fill(name, main[name], `that of the model's context #${main.$id}`);
  }
  draft.fill("CoordinateSpaceDimension", 3, "a geometric context requires it, so it is 3");
  if (draft.get("WorldCoordinateSystem") !== undefined) return;
  const Location = draft.create("IfcCartesianPoint", { Coordinates: [0, 0, 0] });
  draft.fill("WorldCoordinateSystem", draft.create("IfcAxis2Placement3D", { Location }), "the origin");
}

/** The old direction stays as it is, because a placement may use it too. */
function flattenTrueNorth(context: Context, draft: Draft): void {
  if (context.$type !== "IfcGeometricRepresentationContext") return;
  const ratios = context.TrueNorth?.DirectionRatios ?? [];
  if (ratios[2] !== 0) return;
  const north = draft.create("IfcDirection", { DirectionRatios: ratios.slice(0, 2) });
  draft.set("TrueNorth", north, "it must be 2D, so it is a new direction without the z of 0");
}
