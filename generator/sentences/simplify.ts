import { Unwordable } from "./english.js";
import { countsTheSame, rangeOf } from "./facts.js";
import {
  ALWAYS,
  isAlike,
  junction,
  literal,
  literalsOf,
  NEVER,
  not,
  or,
  parity,
  partsOf,
  withParts,
} from "./formula.js";
import type { Formula } from "./formula.js";
import { keyOf } from "./terms.js";
import { truthTableOver } from "./truth-table.js";

/** The truth table doubles with each fact, and no sentence has room for many more. */
const MAX_FACTS = 12;
/** Nested XOR multiplies a formula's size at each level. */
const MAX_LITERALS = 200;

/** A formula with the same truth table, from which no part can be left out. */
export function simplify(formula: Formula): Formula {
  if (formula.kind === "literal") return formula;
  const literals = literalsOf(formula);
  if (literals.length > MAX_LITERALS) throw new Unwordable();
  const facts = [...new Map(literals.map(({ fact }) => [keyOf(fact), fact])).values()];
  if (facts.length > MAX_FACTS) return formula;
  const tableOf = truthTableOver(facts);
  const table = tableOf(formula);
  const firstEquivalent = (candidates: Iterable<Formula>): Formula | undefined => {
    for (const candidate of candidates) if (tableOf(candidate) === table) return candidate;
    return undefined;
  };
  const prune = (current: Formula): Formula => {
    const smaller = firstEquivalent(withOnePartLess(current));
    return smaller === undefined ? current : prune(smaller);
  };
  const pruned = firstEquivalent([ALWAYS, NEVER]) ?? prune(formula);
  const repeatsTwoFacts = facts.length === 2 && literalsOf(pruned).length > 2;
  const parities = repeatsTwoFacts ? [true, false].map((isOdd) => parity(facts.map(literal), isOdd)) : [];
  return firstEquivalent(parities) ?? regroup(pruned);
}

/** The innermost first, so that of a repeated condition the outermost stays. */
function* withOnePartLess(formula: Formula): Generator<Formula> {
  if (formula.kind === "literal") return;
  const { parts } = formula;
  for (const [index, part] of parts.entries()) {
    for (const smaller of withOnePartLess(part)) yield withParts(formula, parts.with(index, smaller));
  }
  for (let index = parts.length - 1; index >= 0; index--) yield withParts(formula, parts.toSpliced(index, 1));
}

/** Says once what all parts share: `(a OR b) AND (a OR c)` becomes `a OR (b AND c)`. */
function regroup(formula: Formula): Formula {
  if (formula.kind === "literal") return formula;
  const parts = formula.parts.map(regroup);
  if (formula.kind === "parity") return withParts(formula, parts);
  const inner = formula.kind === "and" ? "or" : "and";
  const groups = parts.map((part) => partsOf(part, inner));
  const isShared = (part: Formula): boolean => groups.every((group) => group.some((each) => isAlike(each, part)));
  const shared = groups[0]?.filter(isShared) ?? [];
  if (shared.length === 0) return joinCounts(withParts(formula, parts));
  const rests = groups.map((group) => group.filter((part) => !isShared(part))).map((rest) => junction(inner, rest));
  return junction(inner, [...shared, withParts(formula, rests)]);
}

/** "None, or exactly one" becomes "at most one". */
function joinCounts(formula: Formula): Formula {
  const [a, b, ...others] = partsOf(formula, "or");
  if (a?.kind !== "literal" || b?.kind !== "literal") return formula;
  if (a.fact.kind !== "count" || b.fact.kind !== "count" || !countsTheSame(a.fact, b.fact)) return formula;
  const [low, high] = [a, b].flatMap((part) => rangeOf(part) ?? []).sort((x, y) => x.min - y.min);
  if (low === undefined || high === undefined || high.min > low.max + 1) return formula;
  const max = Math.max(low.max, high.max);
  if (low.min > 0) return or(literal({ ...a.fact, min: low.min, max }), ...others);
  return max === Infinity ? ALWAYS : or(not(literal({ ...a.fact, min: max + 1, max: Infinity })), ...others);
}
