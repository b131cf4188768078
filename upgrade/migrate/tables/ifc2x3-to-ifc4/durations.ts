import type { Tagged } from "../../../../templates/index.js";
import type { Draft, Place, TypeMapping } from "../../mappings.js";
import type { Old } from "./rows.js";

export const durationTypes: Readonly<Record<string, TypeMapping>> = { IfcTimeMeasure: asDuration };

const PREFIX_EXPONENTS = {
  ...{ EXA: 18, PETA: 15, TERA: 12, GIGA: 9, MEGA: 6, KILO: 3, HECTO: 2, DECA: 1 },
  ...{ DECI: -1, CENTI: -2, MILLI: -3, MICRO: -6, NANO: -9, PICO: -12, FEMTO: -15, ATTO: -18 },
};
const MAX_UNIT_CHAIN_LENGTH = 16;

/** A time measure counts in the project's unit of time. A duration is ISO 8601 text, which names its own units. */
function asDuration(measure: Tagged, place: Place): Tagged | undefined {
  if (place.takes("IfcTimeMeasure") || !place.takes("IfcDuration")) return measure;
  const duration = durationOf(Number(measure.value), place.draft);
  if (duration !== undefined)
    place.note("converted", `${String(measure.value)} in the project's unit of time became ${String(duration.value)}`);
  return duration;
}

export function durationOf(measure: number | undefined, draft: Draft): Tagged | undefined {
  const [project] = draft.all("IfcProject") as readonly Old<"IfcProject">[];
  const unit = project?.UnitsInContext?.Units?.find((each) => "UnitType" in each && each.UnitType === "TIMEUNIT");
  const seconds = Number(measure) * (unit === undefined ? 1 : secondsIn(unit, 0));
  return Number.isFinite(seconds) ? { $type: "IfcDuration", value: durationText(seconds) } : undefined;
}

type Unit = Old<"IfcNamedUnit"> | Old<"IfcDerivedUnit"> | Old<"IfcMonetaryUnit">;

/** NaN where the unit does not lead to the second. */
function secondsIn(unit: Unit | undefined, depth: number): number {
  if (unit?.$type === "IfcSIUnit") {
    const { Name, Prefix } = unit as Old<"IfcSIUnit">;
    return Name === "SECOND" ? 10 ** (Prefix === undefined ? 0 : PREFIX_EXPONENTS[Prefix]) : NaN;
  }
  if (unit?.$type !== "IfcConversionBasedUnit" || depth > MAX_UNIT_CHAIN_LENGTH) return NaN;
  const { ConversionFactor: factor } = unit as Old<"IfcConversionBasedUnit">;
  return Number(factor?.ValueComponent?.value) * secondsIn(factor?.UnitComponent, depth + 1);
}

export function durationText(signed: number): string {
  // Fifteen digits shed the noise of the multiplication by the unit.
  const total = Number(Math.abs(signed).toPrecision(15));
  const part = (amount: number, letter: string): string =>
    amount === 0 ? "" : amount.toLocaleString("en", { useGrouping: false, maximumFractionDigits: 9 }) + letter;
  const days = part(Math.floor(total / 86_400), "D");
  const time =
    part(Math.floor(total / 3600) % 24, "H") + part(Math.floor(total / 60) % 60, "M") + part(total % 60, "S");
  return total === 0 ? "PT0S" : `${signed < 0 ? "-" : ""}P${days}${time && `T${time}`}`;
}
