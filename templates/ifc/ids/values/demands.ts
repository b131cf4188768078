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

/** Completes "must be …". `show` writes a literal, by default as text. */
export function describeConstraint(constraint: ValueConstraint, show: (literal: string) => string = quoted): string {
  const showLiteral = (literal: Literal): string => show(String(literal));
  if (typeof constraint !== "object") return showLiteral(constraint);
  const { enumeration = [], patterns = [] } = constraint;
  const parts = [
    ...(enumeration.length > 0 ? [listed(enumeration, "or", showLiteral)] : []),
    ...(patterns.length > 0 ? [`of the pattern ${listed(patterns, "or", quoted)}`] : []),
    ...BOUNDS.flatMap(([key, words]) => {
      const bound = constraint[key];
      return bound === undefined ? [] : [`${words} ${showLiteral(bound)}`];
    }),
    ...COUNTS.flatMap(([key, before, after]) => {
      const count = constraint[key];
      return count === undefined ? [] : [`${before} ${count} ${after}`];
    }),
  ];
  return parts.join(" and ") || "anything";
}

/** The name of a set, property, attribute or entity, or in brackets what it must be. */
export function describeName(name: ValueConstraint): string {
  return typeof name === "object" ? `[${describeConstraint(name, String).replace(/^of the /, "")}]` : String(name);
}

/** Writes the literals that are meant for a number or a boolean. */
function showBare(unit: NamedUnit | undefined): (literal: string) => string {
  return (literal) => {
    const number = parseNumber(literal);
    return number === undefined || unit === undefined ? literal : describeInBoth(number, unit, "si");
  };
}

/** Completes "must be …" for a value like the one that was read, or would have been. */
export function describeDemand(constraint: ValueConstraint, like: Omit<Reading, "value"> | undefined): string {
  const isText = like === undefined || like.type.kind === "STRING" || like.type.kind === "enumeration";
  return describeConstraint(constraint, isText ? quoted : showBare(unitOf(like)));
}
