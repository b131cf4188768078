import { listed, quoted } from "../wording.js";
import { BOUNDS, type Literal, type ValueConstraint } from "./constraint.js";
import { parseNumber } from "./literals.js";
import { unitOf, type Reading } from "./reading.js";
import { describeInBoth, type NamedUnit } from "./units.js";

const COUNTS = [
  ["length", "exactly", "characters long"],
  ["minLength", "at least", "characters long"],
  ["maxLength", "at most", "characters long"],
  ["totalDigits", "of at most", "digits"],
  ["fractionDigits", "of at most", "decimal places"],
] as const;

type Show = (literal: string) => string;

/** Completes "must be …". By default, values are quoted and bounds are not. */
export function describeConstraint(constraint: ValueConstraint, show: Show = quoted, showBound: Show = String): string {
  const showLiteral = (literal: Literal): string => show(String(literal));
  if (typeof constraint !== "object") return showLiteral(constraint);
  const { enumeration = [], patterns = [] } = constraint;
  const parts = [
    ...(enumeration.length > 0 ? [listed(enumeration, "or", showLiteral)] : []),
    ...(patterns.length > 0 ? [`of the pattern ${listed(patterns, "or", quoted)}`] : []),
    ...BOUNDS.flatMap(([key, words]) => {
      const bound = constraint[key];
      return bound === undefined ? [] : [`${words} ${showBound(String(bound))}`];
    }),
    ...COUNTS.flatMap(([key, before, after]) => {
      const count = constraint[key];
      return count === undefined ? [] : [`${before} ${count} ${after}`];
    }),
  ];
  return parts.join(" and ") || "anything";
}

function isNumber(literal: Literal | undefined): boolean {
  return literal !== undefined && parseNumber(String(literal)) !== undefined;
}

/** Follows a value that may look right but is of the wrong kind, as "30" is for "at least 10". Or else "". */
export function describeMismatch(constraint: ValueConstraint | undefined, value: unknown): string {
  if (typeof constraint !== "object") return "";
  const { patterns, length, minLength, maxLength, totalDigits, fractionDigits } = constraint;
  const needsText = (patterns ?? length ?? minLength ?? maxLength) !== undefined;
  const needsNumber =
    BOUNDS.some(([key]) => isNumber(constraint[key])) || (totalDigits ?? fractionDigits) !== undefined;
  if (typeof value === "string") return needsNumber ? " (text, not a number)" : "";
  return needsText && typeof value === "number" ? " (a number, not text)" : "";
}

/** The name of a set, property, attribute or entity, or in brackets what it must be. */
export function describeName(name: ValueConstraint): string {
  return typeof name === "object" ? `[${describeConstraint(name, String).replace(/^of the /, "")}]` : String(name);
}

/** Writes the literals that are meant for a number or a boolean. */
function showBare(unit: NamedUnit | undefined): Show {
  return (literal) => {
    const number = parseNumber(literal);
    return number === undefined || unit === undefined ? literal : describeInBoth(number, unit, "si");
  };
}

/** Completes "must be …" for a value like the one that was read, or would have been. */
export function describeDemand(constraint: ValueConstraint, like: Omit<Reading, "value"> | undefined): string {
  const isText = like === undefined || like.type.kind === "STRING" || like.type.kind === "enumeration";
  if (isText) return describeConstraint(constraint);
  const show = showBare(unitOf(like));
  return describeConstraint(constraint, show, show);
}
