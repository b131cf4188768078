import type { Draft } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const geometry: Rows = {
  IfcPresentationStyleAssignment: { inline: ({ Styles }) => Styles },
  IfcGridPlacement: { convert: placeRelativeToGrid },
  IfcPolygonalFaceSet: { convert: copyRepeatedFaces },
};

/** IFC4 finds the grid's coordinates through the axes. IFC4X3 wants them named. */
function placeRelativeToGrid({ PlacementLocation }: Old<"IfcGridPlacement">, draft: Draft): void {
  const axis = PlacementLocation?.IntersectingAxes?.[0];
  const grid = axis?.PartOfU?.[0] ?? axis?.PartOfV?.[0] ?? axis?.PartOfW?.[0];
  if (grid?.ObjectPlacement === draft.source) return;
  draft.fill("PlacementRelTo", grid?.ObjectPlacement, "the placement of the grid that its axes belong to");
}

/** The list became UNIQUE. Copies keep each face at the index by which colours and textures know it. */
function copyRepeatedFaces({ Faces = [] }: Old<"IfcPolygonalFaceSet">, draft: Draft): void {
  const unseen = new Set(Faces);
  if (unseen.size === Faces.length) return;
  const faces = Faces.map((face) => {
    if (unseen.delete(face)) return face;
    const voids = draft.of(face).get("InnerCoordIndices");
    return draft.create(face.$type, { CoordIndex: face.CoordIndex, InnerCoordIndices: voids });
  });
  draft.set("Faces", faces, "a face may be listed only once, so its repeats are copies");
}
