import { describeValue } from "../../model/admit.js";
import type { Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import type { Tagged } from "../../values.js";
import { conversionFor, hasUnit, unitsOf, type Conversion } from "../units/index.js";
import { entitiesIn, isOf } from "./attributes.js";
import { contentOf, mapBounds, type Content } from "./content.js";
import { isUnread } from "./unread.js";

export type UnitAttribute = "Unit" | "DefiningUnit" | "DefinedUnit" | "MapUnit";

/** What a property or quantity holds, with each measure in SI. */
export function contentInSI(property: Instance): Content {
  const content = contentOf(property);
  const { $store: store } = property;
  if (store === undefined) return content;
  const toSI = (tagged: Tagged, attribute: UnitAttribute = "Unit"): Tagged => {
    const { $type, value } = tagged;
    if (typeof value !== "number") return tagged;
    return { $type, value: conversionIn(store, $type, property, attribute)?.toSI(value) ?? value };
  };
  if (content.kind === "bounded") return { kind: "bounded", ...mapBounds(content, toSI) };
  if (content.kind === "table") {
    const defining = content.defining.map((each) => toSI(each, "DefiningUnit"));
    return { kind: "table", defining, defined: content.defined.map((each) => toSI(each, "DefinedUnit")) };
  }
  return "values" in content ? { ...content, values: content.values.map((each) => toSI(each)) } : content;
}

/** For a type's values in the property's own unit, or else in the project's. `undefined` where they have no unit. */
export function conversionIn(
  store: Store,
  type: string,
  property: Instance | undefined,
  attribute: UnitAttribute,
): Conversion | undefined {
  const isBare = type === "IfcReal" || type === "IfcNumericMeasure";
  if (!isBare && !hasUnit(type)) return undefined;
  const unit = property && ownUnit(property, attribute);
  if (!isBare) return conversionFor(store, type, unit);
  return unit === undefined || isOf(unit, "IfcMonetaryUnit") ? undefined : unitsOf(store).conversionOf(unit);
}

/** An enumerated value has the unit of its enumeration. */
export function ownUnit(property: Instance, attribute: UnitAttribute): Instance | undefined {
  const holder = property.$type === "IfcPropertyEnumeratedValue" ? follow(property, "EnumerationReference") : property;
  return holder && follow(holder, attribute);
}

/** A reference that could not be read must not pass for unset, or the project's unit would be taken. */
function follow(owner: Instance, attribute: string): Instance | undefined {
  const [target] = entitiesIn(owner, attribute);
  if (target !== undefined || !isUnread(owner, attribute)) return target;
  throw new Error(`Cannot convert the values of ${describeValue(owner)}: its ${attribute} could not be read`);
}
