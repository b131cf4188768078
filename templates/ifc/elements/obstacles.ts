import { propertyOf, type Instance } from "../../model/instance.js";
import { isOf } from "../psets/attributes.js";
import { isWithin } from "./hierarchy.js";
import { AGGREGATION, headedBy, memberships, NESTING, relatingOf } from "./relations.js";
import { hasOthers, stepsOf, type Move } from "./relink.js";

// Why a move would leave the model invalid, if it would. Asking the compiled rules would load them all, and only after the
// change. The tests hold these answers to `validate`.

const CYCLE = "that would make it its own ancestor";

export function typingObstacle({ object, target }: Move): string | undefined {
  if (target === undefined) return undefined;
  if (isOf(target, "IfcTypeProduct") && !isOf(object, "IfcProduct")) return "only a product can have that type";
  const expected = isIfc2x3(object) ? undefined : typeEntityFor(object);
  return expected === undefined || isOf(target, expected) ? undefined : `its type must be an ${expected}`;
}

export function containmentObstacle({ object, target }: Move): string | undefined {
  if (target === undefined) return undefined;
  if (isOf(object, "IfcSpatialStructureElement")) return "a spatial structure element is not contained; use setWhole";
  if (isOf(object, "IfcFeatureElement") && isIfc4x3(object))
    return "in this release a feature is not contained; it goes with its element";
  return isWithin(target, object) ? CYCLE : undefined;
}

export function aggregationObstacle(move: Move): string | undefined {
  const { object, target } = move;
  const isSpatialWhole = target && (isOf(target, "IfcProject") || isOf(target, "IfcSpatialStructureElement"));
  if (isOf(object, "IfcSpatialStructureElement") && !isSpatialWhole)
    return "a spatial structure element must be part of another, or of the project";
  if (takesLastRequiredPart(move)) return "it is the last part of an elemented case, which must have one";
  if (target === undefined) return undefined;
  if (isOf(object, "IfcProject")) return "a project is part of nothing";
  if (isWithin(target, object)) return CYCLE;
  return isIfc2x3(object) ? ifc2x3Obstacle(object, target) : undefined;
}

function ifc2x3Obstacle(part: Instance, whole: Instance): string | undefined {
  if (memberships(part, NESTING).length > 0) return "it is nested, and in this release cannot be a part as well";
  if ([part, whole].some((each) => isOf(each, "IfcTask") || isOf(each, "IfcProcedure")))
    return "in this release tasks and procedures can only be nested";
  if (!["IfcRamp", "IfcRoof", "IfcStair"].some((entity) => isOf(whole, entity))) return undefined;
  if (propertyOf(whole, "Representation") === undefined && headedBy(whole, NESTING).length === 0) return undefined;
  return `in this release an ${whole.$type} with a Representation or with nested objects cannot have parts`;
}

function takesLastRequiredPart(move: Move): boolean {
  return relatingOf(move.object, AGGREGATION).some((whole) => {
    if (!isOf(whole, "IfcWallElementedCase") && !isOf(whole, "IfcSlabElementedCase")) return false;
    const { left } = stepsOf(move);
    return headedBy(whole, AGGREGATION).every((each) => left.includes(each) && !hasOthers(each, move));
  });
}

/** IfcWallType for an IfcWall or an IfcWallStandardCase. */
function typeEntityFor({ $kind }: Instance): string | undefined {
  const { catalog } = $kind.binding;
  const candidates = [...$kind.layout.lineage]
    .map((entity) => `${entity}Type`)
    .filter((name) => catalog.entities.has(name) && !catalog.entity(name).abstract);
  return candidates.find((name) => candidates.every((other) => catalog.layout(name).lineage.has(other)));
}

function isIfc2x3({ $kind }: Instance): boolean {
  return $kind.binding.catalog.schema.name.startsWith("IFC2X3");
}

function isIfc4x3({ $kind }: Instance): boolean {
  return $kind.binding.catalog.schema.name.startsWith("IFC4X3");
}
