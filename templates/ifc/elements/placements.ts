import { isAggregate, propertyOf, type Instance } from "../../model/instance.js";
import type { Entity } from "../../values.js";
import { entitiesIn, isOf } from "../psets/attributes.js";
import { isUnread } from "../psets/unread.js";
import { entityArgument } from "./arguments.js";
import { valueAlong, type Chain } from "./chains.js";
import { compose, frameFrom, matrixOf, type Frame, type PlacementMatrix, type Vector } from "./frames.js";

const WORLD_FRAMES: Chain<Frame> = {
  dependsOn: ["IfcObjectPlacement", "IfcPlacement", "IfcCartesianPoint", "IfcDirection"],
  above: (placement) => entitiesIn(placement, "PlacementRelTo")[0],
  valueAt(placement, outer) {
    const [axes] = isOf(placement, "IfcLocalPlacement") ? entitiesIn(placement, "RelativePlacement") : [];
    const own = axes && frameOf(axes);
    return isGiven(placement, "PlacementRelTo") ? outer && own && compose(outer, own) : own;
  },
};

export function findPlacement(product: Entity): PlacementMatrix | undefined {
  const [placement] = entitiesIn(entityArgument(product, "placementOf"), "ObjectPlacement");
  const frame = placement && valueAlong(WORLD_FRAMES, placement);
  return frame && matrixOf(frame);
}

function frameOf(axes: Instance): Frame | undefined {
  const origin = vectorIn(axes, "Location", "Coordinates");
  const axis = vectorIn(axes, "Axis", "DirectionRatios");
  const reference = vectorIn(axes, "RefDirection", "DirectionRatios");
  const isLost = (!axis && isGiven(axes, "Axis")) || (!reference && isGiven(axes, "RefDirection"));
  return origin === undefined || isLost ? undefined : frameFrom(origin, axis, reference);
}

/** What the file has but could not be read must not pass for the default. */
function isGiven(instance: Instance, attribute: string): boolean {
  return propertyOf(instance, attribute) !== undefined || isUnread(instance, attribute);
}

function vectorIn(axes: Instance, attribute: string, list: string): Vector | undefined {
  const [holder] = entitiesIn(axes, attribute);
  const numbers = holder && !isUnread(holder, list) ? propertyOf(holder, list) : undefined;
  const [x, y = 0, z = 0] = isAggregate(numbers) ? numbers : [];
  return typeof x === "number" && typeof y === "number" && typeof z === "number" ? [x, y, z] : undefined;
}
