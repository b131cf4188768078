import { describeValue, requireMember } from "../../model/admit.js";
import { StoredModel } from "../../model/model.js";
import type { Store } from "../../model/store.js";
import type { Entity } from "../../values.js";
import type { Conversion } from "./conversion.js";
import { hasUnit, type MeasureName } from "./measures.js";
import { ModelUnits } from "./model-units.js";

export type { Conversion } from "./conversion.js";
export { hasUnit, type MeasureName } from "./measures.js";

const unitsByStore = /* @__PURE__ */ new WeakMap<Store, ModelUnits>();

/** A value in `unit`, or else in the project's unit for the measure, in SI. */
export function toSI(model: unknown, measure: MeasureName, value: number, unit?: Entity): number {
  return conversionFor(StoredModel.storeOf(model), measure, unit).toSI(requireNumber(value, measure));
}

/** A value in SI, in `unit`, or else in the project's unit for the measure. */
export function fromSI(model: unknown, measure: MeasureName, value: number, unit?: Entity): number {
  return conversionFor(StoredModel.storeOf(model), measure, unit).fromSI(requireNumber(value, measure));
}

/** It throws for a measure that has no unit (see `hasUnit`), and for a unit that cannot be converted. */
export function conversionFor(store: Store, measure: string, unit?: Entity): Conversion {
  if (!hasUnit(measure)) throw new TypeError(`${describeValue(measure)} is not a measure type that has an SI unit`);
  if (unit !== undefined) requireMember(unit, store, `The unit of an ${measure}`);
  return unitsOf(store).conversion(measure, unit);
}

export function unitsOf(store: Store): ModelUnits {
  let units = unitsByStore.get(store);
  if (units === undefined) unitsByStore.set(store, (units = new ModelUnits(store)));
  return units;
}

function requireNumber(value: unknown, measure: string): number {
  if (typeof value === "number") return value;
  throw new TypeError(`Expected a number for an ${measure}, got ${describeValue(value)}`);
}
