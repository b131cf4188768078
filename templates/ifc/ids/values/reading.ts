import { describeValue } from "../../../model/admit.js";
import { isAggregate, isTagged, propertyOf, type Instance } from "../../../model/instance.js";
import type { Member } from "../../../schema/layout.js";
import type { ValueType } from "../../../schema/value-type.js";
import { entitiesIn, isOf } from "../../psets/attributes.js";
import { conversionIn, type UnitAttribute } from "../../psets/si-content.js";
import type { Observation } from "../facets/facet.js";
import { listed, quoted } from "../wording.js";
import type { Matcher } from "./constraint.js";
import { withoutNoise } from "./literals.js";
import { describeInBoth, unitIn, type NamedUnit } from "./units.js";

/** A value as the file has it, with what it takes to understand it. */
export interface Reading {
  readonly value: unknown;
  readonly type: ValueType;
  /** The instance whose `unitAttribute`, if it is set, overrides the project's unit. */
  readonly holder: Instance;
  readonly unitAttribute: UnitAttribute;
}

export function attributeReading(instance: Instance, { name, type: reference }: Member): Reading {
  const type = instance.$kind.binding.catalog.valueType(reference);
  const value = propertyOf(instance, name);
  // Eastings and northings are in the map's unit.
  const [map] = isOf(instance, "IfcMapConversion") ? entitiesIn(instance, "TargetCRS") : [];
  return { value, type, holder: map ?? instance, unitAttribute: map === undefined ? "Unit" : "MapUnit" };
}

/** What IDS does not count as a value. */
export function isEmpty({ value, type, holder, unitAttribute }: Reading): boolean {
  if (isTagged(value)) return isEmpty(untagged(value, holder, unitAttribute));
  if (isAggregate(value)) return value.length === 0;
  return value === undefined || value === "" || (value === "UNKNOWN" && type.kind === "LOGICAL");
}

export function untagged(
  { $type, value }: { readonly $type: string; readonly value: unknown },
  holder: Instance,
  unitAttribute: UnitAttribute,
): Reading {
  return { value, type: holder.$kind.binding.catalog.valueType($type), holder, unitAttribute };
}

/** Compares a value that is not empty. Without `matches` nothing is converted, so a faulty unit fails nothing. */
export function observe(reading: Reading, matches: Matcher | undefined): Observation {
  const found = (): string => describeReading(reading);
  if (matches === undefined) return { outcome: "matching", found, value: () => inSI(reading, numberInSIOrNaN) };
  let value: unknown;
  try {
    value = inSI(reading);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return { outcome: "unknown", found: () => `${found()}, whose unit is faulty (${reason})` };
  }
  if (!matches(value, reading.type.kind === "INTEGER")) return { outcome: "different", found };
  return { outcome: "matching", found, value: () => value };
}

/** `undefined` for a type without a unit, and for a unit that is faulty. */
export function unitOf({ type, holder, unitAttribute }: Omit<Reading, "value">): NamedUnit | undefined {
  try {
    return unitIn(holder, type.names[0] ?? "", unitAttribute);
  } catch {
    return undefined;
  }
}

export function describeReading(reading: Reading): string {
  const { value, type, holder, unitAttribute } = reading;
  if (value === undefined) return "no value";
  if (isTagged(value)) return describeReading(untagged(value, holder, unitAttribute));
  if (isAggregate(value))
    return value.length === 0 ? "an empty list" : `a list of ${listed(itemsOf(reading), "and", describeReading)}`;
  if (typeof value === "string") return type.kind === "LOGICAL" ? value : quoted(value);
  if (type.kind === "BINARY") return "binary data";
  const unit = typeof value === "number" ? unitOf(reading) : undefined;
  return unit === undefined ? describeValue(value) : describeInBoth(Number(value), unit, "model");
}

function inSI(reading: Reading, convert = numberInSI): unknown {
  const { value, holder, unitAttribute } = reading;
  if (isTagged(value)) return { $type: value.$type, value: inSI(untagged(value, holder, unitAttribute), convert) };
  if (isAggregate(value)) return itemsOf(reading).map((item) => inSI(item, convert));
  return typeof value === "number" ? convert(value, reading) : value;
}

function numberInSI(value: number, { type, holder, unitAttribute }: Reading): number {
  const conversion = holder.$store && conversionIn(holder.$store, type.names[0] ?? "", holder, unitAttribute);
  const converted = conversion?.toSI(value) ?? value;
  return converted === value ? value : withoutNoise(converted);
}

/** An instance that passes has a record, even if a measure in it has a faulty unit. */
function numberInSIOrNaN(value: number, reading: Reading): number {
  try {
    return numberInSI(value, reading);
  } catch {
    return NaN;
  }
}

function itemsOf(reading: Reading): Reading[] {
  const { value: items, type } = reading;
  if (!isAggregate(items)) return [];
  return items.map((value) => ({ ...reading, value, type: type.kind === "aggregate" ? type.element : type }));
}
