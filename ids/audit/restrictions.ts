import { parseNumber } from "../../templates/ifc/ids/values/literals.js";
import { compare } from "../../templates/ifc/ids/values/order.js";
import { describeType, type ValueType } from "../../templates/schema/value-type.js";
import type { Restriction } from "../document.js";
import { quoted } from "../findings.js";
import { BASES, BOUNDS, DIGITS, LENGTHS } from "../read/constraint.js";
import { comparisonOf, formFault } from "./literals.js";

/** Why no value of a type can meet a restriction's patterns, lengths, digits and bounds. */
export function restrictionFault(restriction: Restriction, type: ValueType): string | undefined {
  const comparison = comparisonOf(type);
  const name = describeType(type);
  const has = (part: keyof Restriction): boolean => restriction[part] !== undefined;
  if (comparison !== "text" && has("patterns")) return `a pattern matches only text, and ${name} is not text`;
  if (comparison !== "text" && LENGTHS.some(has)) return `only text has a length, and ${name} is not text`;
  if (comparison !== "number" && DIGITS.some(has)) return `only numbers have digits, and ${name} is no number`;
  if (restriction.patterns?.every((pattern) => pattern === "")) return "an empty pattern matches nothing";
  return lengthFault(restriction) ?? boundFault(restriction, type) ?? rangeFault(restriction, type);
}

function lengthFault({ length, minLength = 0, maxLength = Infinity }: Restriction): string | undefined {
  const [least, most] = [Math.max(length ?? 0, minLength, 1), Math.min(length ?? Infinity, maxLength)];
  return least > most ? "no text that counts as a value has such a length" : undefined;
}

function boundsOf(restriction: Restriction): string[] {
  return BOUNDS.flatMap((name) => restriction[name] ?? []);
}

/** Negative, zero or positive, as the checker orders them; NaN if it cannot. */
function order(a: string, b: string, type: ValueType): number {
  if (comparisonOf(type) !== "number") return comparisonOf(type) === "text" ? compare(a, b) : NaN;
  const [first = NaN, second = NaN] = [parseNumber(a), parseNumber(b)];
  return first === second ? 0 : first - second;
}

function boundFault(restriction: Restriction, type: ValueType): string | undefined {
  const bound = boundsOf(restriction).find((each) => order(each, each, type) !== 0);
  if (bound === undefined) return undefined;
  if (comparisonOf(type) === "number") return `the bound ${quoted(bound)} is no number`;
  const fault = `${describeType(type)} cannot be compared with the bound ${quoted(bound)}`;
  return formFault(bound, type) ?? `${fault}: only numbers, dates, times and durations have an order`;
}

function rangeFault(restriction: Restriction, type: ValueType): string | undefined {
  for (const lower of ["minInclusive", "minExclusive"] as const) {
    for (const upper of ["maxInclusive", "maxExclusive"] as const) {
      const [min, max] = [restriction[lower], restriction[upper]];
      if (min === undefined || max === undefined) continue;
      const [withMin, withMax] = [lower === "minInclusive", upper === "maxInclusive"];
      const gap = order(max, min, type);
      const least = withMin ? Math.ceil(Number(min)) : Math.floor(Number(min)) + 1;
      const lacksInteger = type.kind === "INTEGER" && (withMax ? least > Number(max) : least >= Number(max));
      if (gap < 0 || (gap === 0 && !(withMin && withMax)) || lacksInteger)
        return `no ${describeType(type)} lies between ${lower} ${min} and ${upper} ${max}`;
    }
  }
  return undefined;
}

/** What looks like a slip in a restriction that a value of the type can meet. */
export function restrictionDoubts(restriction: Restriction, type: ValueType): string[] {
  const name = describeType(type);
  const doubts = boundsOf(restriction).flatMap((bound) => {
    const isFraction = type.kind === "INTEGER" && !Number.isInteger(Number(bound));
    return isFraction ? `the bound ${bound} is no whole number, but every ${name} is` : (formFault(bound, type) ?? []);
  });
  const { base } = restriction;
  // IDS gives IfcLogical the base xs:string.
  const fits = base === undefined || BASES.get(base) === comparisonOf(type) || type.kind === "LOGICAL";
  return fits ? doubts : [...doubts, `the base xs:${base} does not suit ${name}, which decides how values compare`];
}
