import { parseNumber } from "./literals.js";

const DATE = /^(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d:\d\d(?:\.\d+)?))?(Z|[+-]\d\d:\d\d)?$/;
const TIME = /^\d\d:\d\d:/;
const DURATION =
  /^([+-]?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
/** Of each of a duration's parts. A year and a month have their mean length. */
const SECONDS = [31_556_952, 2_629_746, 604_800, 86_400, 3600, 60, 1];

/**
 * Negative, zero or positive as the value is below, at or above the bound. NaN where they have no order: only
 * numbers, dates, times and durations do, each among themselves.
 */
export function compare(value: unknown, bound: string): number {
  if (typeof value === "number") return value - (parseNumber(bound) ?? NaN);
  if (typeof value !== "string") return NaN;
  const differences = [instantOf, timeOf, secondsOf].map((measure) => measure(value) - measure(bound.trim()));
  return differences.find((difference) => !Number.isNaN(difference)) ?? NaN;
}

/** Without a zone it is taken as UTC, so that the verdict is the same on every machine. */
function instantOf(text: string): number {
  const [, day, time = "00:00:00", zone = "Z"] = DATE.exec(text) ?? [];
  return day === undefined ? NaN : Date.parse(`${day}T${time}${zone}`);
}

function timeOf(text: string): number {
  return TIME.test(text) ? instantOf(`2000-01-01T${text}`) : NaN;
}

function secondsOf(text: string): number {
  const parts = DURATION.exec(text);
  if (parts === null) return NaN;
  const seconds = SECONDS.reduce((sum, each, index) => sum + each * Number(parts[index + 2] ?? 0), 0);
  return parts[1] === "-" ? -seconds : seconds;
}
