import { describeValue } from "../../model/admit.js";
import { propertyOf, type Instance } from "../../model/instance.js";
import { isUnread } from "../psets/unread.js";

/** As in `IfcConversionBasedUnit #7 "FOOT"`. */
export function describeUnit(unit: Instance): string {
  const name = propertyOf(unit, "Name") ?? propertyOf(unit, "UserDefinedType");
  return typeof name === "string" ? `${describeValue(unit)} ${describeValue(name)}` : describeValue(unit);
}

/** Why there is no conversion. The caller adds the measure. */
export class UnitFault extends Error {
  readonly culprit: Instance;

  constructor(culprit: Instance, reason: string) {
    super(`${describeUnit(culprit)} ${reason}`);
    this.culprit = culprit;
  }
}

/** An attribute's value. One that was not read whole must not pass for unset: a lost prefix would be a factor of 1. */
export function wholeValue(owner: Instance, attribute: string): unknown {
  if (!owner.$kind.layout.byName.has(attribute)) throw new UnitFault(owner, `has no ${attribute} in these bindings`);
  if (isUnread(owner, attribute)) throw new UnitFault(owner, `has an unreadable ${attribute}`);
  return propertyOf(owner, attribute);
}

export function requiredValue<Value>(
  owner: Instance,
  attribute: string,
  isUsable: (value: unknown) => value is Value,
): Value {
  const value = wholeValue(owner, attribute);
  if (isUsable(value)) return value;
  throw new UnitFault(owner, `has no usable ${attribute}`);
}
