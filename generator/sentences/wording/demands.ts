import { and, literalsOf, not, or, partsOf, type Formula } from "../formula.js";
import { isSame, type Term } from "../terms.js";
import { clauseOf, clausesOf } from "./clauses.js";
import { isPlain } from "./members.js";
import { withTypesNarrowed } from "./narrowed-types.js";
import type { Scope } from "./nouns.js";

interface Conditional {
  readonly condition: Formula | undefined;
  /** Of which one must hold. */
  readonly demands: readonly Formula[];
}

/** `NOT a OR b` as "if a, b". Of alternatives that are all negated, the last stays a demand. */
export function splitConditional(formula: Formula): Conditional {
  const parts = partsOf(formula, "or");
  const last = parts.at(-1);
  const negated = parts.filter((part) => isNegated(part) && (part !== last || isSimpleTest(part)));
  const premises = negated.length === parts.length ? negated.slice(0, -1) : negated;
  const demands = parts.filter((part) => !premises.includes(part));
  return { condition: premises.length === 0 ? undefined : and(...premises.map(not)), demands };
}

function isNegated(formula: Formula): boolean {
  return formula.kind === "literal" ? !formula.holds : formula.kind !== "parity" && formula.parts.every(isNegated);
}

/** One that makes a natural condition wherever the rule writes it. */
function isSimpleTest(formula: Formula): boolean {
  return literalsOf(formula).every(({ fact }) => fact.kind !== "relation" && (fact.kind !== "count" || fact.min === 1));
}

/** All that a rule demands. Each part with a condition of its own follows a semicolon. */
export function wordDemands(formula: Formula): string {
  const parts = partsOf(withTypesNarrowed(formula), "and");
  const conditional = parts.filter((part) => splitConditional(part).condition !== undefined);
  const plain = parts.filter((part) => !conditional.includes(part));
  const demands = plain.length === 0 ? conditional : [and(...plain), ...conditional];
  return demands.map((demand) => demandOf(demand, { depth: 0 })).join("; ");
}

export function demandOf(formula: Formula, scope: Scope): string {
  const { condition, demands } = splitConditional(formula);
  const exceptions = exceptionsAmong(demands, scope);
  const demand = or(...demands.filter((part) => !exceptions.includes(part)));
  // After "if a," or "for each of a,", a further comma would seem to end the reach of those words.
  const nesting = demand.kind === "and" ? 1 : 0;
  if (condition === undefined && exceptions.length === 0)
    return clauseOf(demand, "must", scope, scope.depth > 0 ? nesting : 0);
  const premise = condition === undefined ? or(...exceptions) : and(condition, ...exceptions.map(not));
  const inner = { ...scope, topic: scope.depth === 0 ? soleSubjectOf(premise) : undefined };
  const hasSeveralClauses = demand.kind === "and" && clausesOf(demand, "must", inner).length > 1;
  const consequence = `${hasSeveralClauses ? "then " : ""}${clauseOf(demand, "must", inner, nesting)}`;
  return `${condition === undefined ? "unless" : "if"} ${clauseOf(premise, "is", scope)}, ${consequence}`;
}

/** The alternatives that are about something else than the last: "unless a, b must" reads better than "either". */
function exceptionsAmong(parts: readonly Formula[], scope: Scope): Formula[] {
  const last = parts.at(-1);
  if (last === undefined || parts.length === 1 || last.kind === "and") return [];
  if (parts.every(isPlain) && clausesOf({ kind: "or", parts }, "must", scope).length === 1) return [];
  const subject = soleSubjectOf(last);
  return parts.filter((part) => part !== last && !isSame(soleSubjectOf(part), subject));
}

function soleSubjectOf(formula: Formula): Term | undefined {
  const literals = literalsOf(formula);
  const subject = literals[0]?.fact.subject;
  // After "is less than B", "it" could as well be B.
  const isSole = literals.every(
    (each) => isPlain(each) && each.fact.kind !== "relation" && isSame(each.fact.subject, subject),
  );
  return isSole && subject?.kind === "property" ? subject : undefined;
}
