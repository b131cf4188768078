import { compilePattern } from "../patterns/pattern.js";
import { digitsOf, isNear, parseBoolean, parseNumber } from "./literals.js";
import { compare } from "./order.js";

/** A value as an IDS writes it. A number or boolean stands for its text: what it is compared with decides its type. */
export type Literal = string | number | boolean;

/** An `xs:restriction`. A value must meet every part that is given. Measures are in SI. */
export interface Restriction {
  readonly enumeration?: readonly Literal[] | undefined;
  /** XML Schema's regular expressions, of which one must match. */
  readonly patterns?: readonly string[] | undefined;
  readonly minInclusive?: string | number | undefined;
  readonly minExclusive?: string | number | undefined;
  readonly maxInclusive?: string | number | undefined;
  readonly maxExclusive?: string | number | undefined;
  readonly length?: number | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly totalDigits?: number | undefined;
  readonly fractionDigits?: number | undefined;
}

/** A facet's parameter: a `simpleValue` or a restriction. */
export type ValueConstraint = Literal | Restriction;

/** Only text, numbers and booleans can match. A number of an integer type is compared without tolerance. */
export type Matcher = (value: unknown, isInteger?: boolean) => boolean;

/** Each bound, its words, and what it demands of the sign of `value − bound`. */
export const BOUNDS = [
  ["minInclusive", "at least", (order: number): boolean => order >= 0],
  ["minExclusive", "more than", (order: number): boolean => order > 0],
  ["maxInclusive", "at most", (order: number): boolean => order <= 0],
  ["maxExclusive", "less than", (order: number): boolean => order < 0],
] as const;

/**
 * Without a constraint, everything matches.
 *
 * @throws {PatternError} for a pattern that is faulty or too large.
 */
export function matcherFor(constraint: ValueConstraint | undefined): Matcher {
  if (constraint === undefined) return () => true;
  if (typeof constraint !== "object") return oneOf([constraint]);
  const { enumeration = [], patterns = [] } = constraint;
  const matchers = [
    ...(enumeration.length > 0 ? [oneOf(enumeration)] : []),
    ...(patterns.length > 0 ? [anyPattern(patterns)] : []),
    ...BOUNDS.flatMap(([key, , holds]): Matcher[] => {
      const bound = constraint[key];
      return bound === undefined ? [] : [(value) => holds(compare(value, String(bound)))];
    }),
    ...lengthMatchers(constraint),
    ...digitMatchers(constraint),
  ];
  return (value, isInteger) => isScalar(value) && matchers.every((matches) => matches(value, isInteger));
}

function isScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

function oneOf(literals: readonly Literal[]): Matcher {
  const texts = new Set(literals.map(String));
  const booleans = new Set([...texts].map(parseBoolean));
  const numbers = [...texts].flatMap((text) => parseNumber(text) ?? []);
  return (value, isInteger = false) => {
    if (typeof value === "string") return texts.has(value);
    if (typeof value === "boolean") return booleans.has(value);
    if (typeof value !== "number") return false;
    return isInteger ? numbers.includes(value) : numbers.some((expected) => isNear(value, expected));
  };
}

function anyPattern(sources: readonly string[]): Matcher {
  const patterns = sources.map(compilePattern);
  return (value) => typeof value === "string" && patterns.some((pattern) => pattern.matches(value));
}

function lengthMatchers({ length, minLength, maxLength }: Restriction): Matcher[] {
  if ((length ?? minLength ?? maxLength) === undefined) return [];
  const fits = (count: number): boolean =>
    count === (length ?? count) && count >= (minLength ?? 0) && count <= (maxLength ?? Infinity);
  // XML counts code points.
  return [(value) => typeof value === "string" && fits(Array.from(value).length)];
}

function digitMatchers({ totalDigits, fractionDigits }: Restriction): Matcher[] {
  if ((totalDigits ?? fractionDigits) === undefined) return [];
  const fits = ({ total, fraction }: ReturnType<typeof digitsOf>): boolean =>
    total <= (totalDigits ?? Infinity) && fraction <= (fractionDigits ?? Infinity);
  return [(value) => typeof value === "number" && fits(digitsOf(value))];
}
