import type { Measures } from "../../../templates/ifc/psets/measures.js";
import { ANY_VALUE } from "../../../templates/ifc/psets/templates.js";
import { itemFor } from "../../../templates/ifc/psets/typed-values.js";
import { conversionIn } from "../../../templates/ifc/psets/si-content.js";
import type { Tagged } from "../../../templates/index.js";
import { propertyOf, type Instance } from "../../../templates/model/instance.js";
import { bareItem } from "../../properties/likeness.js";
import { durationText } from "../tables/ifc2x3-to-ifc4/durations.js";

/** What a template asks of a value. */
export interface Demand {
  readonly type: string;
  readonly items?: readonly unknown[] | undefined;
}

/** One of a property's values as the template wants it, or `undefined` where that would lose or invent something. */
export function retypedValue(
  given: Tagged,
  demand: Demand,
  property: Instance,
  measures: Measures,
): Tagged | undefined {
  const { type, items } = demand;
  if (type === ANY_VALUE) return given;
  if (given.$type === "IfcTimeMeasure" && type === "IfcDuration") return asDuration(given, property);
  // A bare number may be a ratio. To call it a length would give it a unit.
  const isRatio = given.$type === "IfcReal" && measures.areAlike(type, "IfcRatioMeasure") && !hasOwnUnit(property);
  const plain = measures.read(isRatio ? { ...given, $type: "IfcRatioMeasure" } : given, type);
  const value = plain === undefined ? undefined : (itemFor(plain, items) ?? respelled(plain, items));
  if (value === undefined) return undefined;
  return given.$type === type && given.value === value ? given : Object.freeze({ $type: type, value });
}

function hasOwnUnit(property: Instance): boolean {
  return ["Unit", "DefiningUnit", "DefinedUnit"].some((name) => propertyOf(property, name) !== undefined);
}

function respelled(value: unknown, items: readonly unknown[] = []): unknown {
  const matches = items.filter((item) => bareItem(item) === bareItem(value));
  return matches.length === 1 ? matches[0] : undefined;
}

function asDuration({ value }: Tagged, property: Instance): Tagged | undefined {
  const { $store: store } = property;
  if (store === undefined || typeof value !== "number") return undefined;
  try {
    const seconds = conversionIn(store, "IfcTimeMeasure", property, "Unit")?.toSI(value) ?? value;
    return Number.isFinite(seconds) ? Object.freeze({ $type: "IfcDuration", value: durationText(seconds) }) : undefined;
  } catch {
    // Its unit does not lead to the second.
    return undefined;
  }
}
