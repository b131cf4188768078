import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Entity } from "../../../../templates/index.js";
import type { Draft } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

export const shapes: Rows = {
  IfcPresentationLayerAssignment: { convert: listLayeredItems },
  IfcRepresentation: { convert: repairShape },
};

function repairShape(shape: Old<"IfcRepresentation">, draft: Draft): void {
  if (!draft.is("IfcShapeRepresentation")) return;
  listAnnotatedItems(shape, draft);
  identify(shape, draft);
  const type = widerType(shape);
  if (type !== undefined) draft.set("RepresentationType", type, `IFC4 calls a shape with these items ${type}`);
}

/** A styled item is no part of a shape: the shape lists the curve or text, which the styled item points to. */
function listAnnotatedItems({ Items = [] }: Old<"IfcRepresentation">, draft: Draft): void {
  const items = Items.flatMap(contentsOf);
  if (!items.some((item) => isA(item, "IfcAnnotationOccurrence"))) return;
  const bare = items.map((item) => (isA(item, "IfcAnnotationOccurrence") ? unstyled(item) : item));
  draft.set("Items", bare, "each annotation occurrence gave way to the item that it styles");
}

function contentsOf(item: Entity): readonly Entity[] {
  return isA(item, "IfcDraughtingCallout") ? ((item as Old<"IfcDraughtingCallout">).Contents ?? []) : [item];
}

function unstyled(item: Entity): Entity {
  return isA(item, "IfcStyledItem") ? (item.Item ?? item) : item;
}

/** A subcontext is named after the shapes that are in it, such as Body or Axis. */
function identify(shape: Old<"IfcRepresentation">, draft: Draft): void {
  const { RepresentationIdentifier, RepresentationType, ContextOfItems: context } = shape;
  if (RepresentationIdentifier !== undefined) return;
  if (isA(context, "IfcGeometricRepresentationSubContext"))
    draft.fill(
      "RepresentationIdentifier",
      context.ContextIdentifier,
      "IFC4 wants one, so it is that of its subcontext",
    );
  if (RepresentationType === "BoundingBox")
    draft.fill("RepresentationIdentifier", "Box", "IFC4 wants one, and that of a bounding box is Box");
}

/** Two types of shape take fewer kinds of item than they did. */
function widerType({ RepresentationType, Items = [] }: Old<"IfcRepresentation">): string | undefined {
  if (RepresentationType === "SweptSolid")
    return Items.some((item) => isA(item, "IfcSurfaceCurveSweptAreaSolid")) ? "AdvancedSweptSolid" : undefined;
  if (RepresentationType !== "SurfaceModel") return undefined;
  const breps = Items.filter((item) => isA(item, "IfcManifoldSolidBrep"));
  if (breps.length === 0) return undefined;
  return breps.length === Items.length ? "Brep" : "SurfaceOrSolidModel";
}

/** A layer takes only geometry and shapes now, and one with a style only geometry. */
function listLayeredItems(layer: Old<"IfcPresentationLayerAssignment">, draft: Draft): void {
  const { AssignedItems = [] } = layer;
  const takesShapes = !isA(layer, "IfcPresentationLayerWithStyle");
  const fits = (entry: Entity): boolean =>
    isGeometry(entry) || (takesShapes && ["IfcShapeRepresentation", "IfcRepresentation"].includes(entry.$type));
  if (AssignedItems.every(fits)) return;
  const entries = AssignedItems.flatMap((entry) => (fits(entry) ? [entry] : geometryOf(entry)));
  if (entries.length === AssignedItems.length && entries.every((entry, index) => entry === AssignedItems[index]))
    return;
  draft.set("AssignedItems", [...new Set(entries)], "it lists the items themselves, and not what holds or styles them");
}

function isGeometry(item: Entity): boolean {
  return (
    isA(item, "IfcMappedItem") || (isA(item, "IfcGeometricRepresentationItem") && !isA(item, "IfcDraughtingCallout"))
  );
}

/** The entry stays if it holds more than geometry. An item with a layer of its own keeps that, since it can have only one. */
function geometryOf(entry: Entity): readonly Entity[] {
  const isShape = isA(entry, "IfcRepresentation");
  const held = isShape ? ((entry as Old<"IfcRepresentation">).Items ?? []) : [entry];
  const parts = held.flatMap((item) => (isShape && hasLayer(item) ? [] : contentsOf(item)));
  const items = parts.filter((part) => part === entry || !hasLayer(part)).map(unstyled);
  return items.length > 0 && items.every(isGeometry) ? items : [entry];
}

function hasLayer(item: Entity): boolean {
  return isA(item, "IfcRepresentationItem") && item.LayerAssignments.length > 0;
}
