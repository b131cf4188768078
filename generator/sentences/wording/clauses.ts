import type { Conjunction } from "../english.js";
import type { Formula, Junction, Literal } from "../formula.js";
import { demandOf, splitConditional } from "./demands.js";
import { isPlain } from "./members.js";
import { fill, nounOf, withoutTopic, type Scope } from "./nouns.js";
import { parityClause } from "./parity.js";
import { claimOf, predicateIn, type Mood } from "./predicates.js";
import { quantifiedClause } from "./quantifiers.js";
import { countedAggregate, statementClause, statementsOf } from "./statements.js";

/** `nesting` counts the junctions around it. Commas and "either" can show two levels, and parentheses the rest. */
export function clauseOf(formula: Formula, mood: Mood, scope: Scope, nesting = 0): string {
  if (formula.kind === "literal") return literalClause(formula, mood, scope, nesting);
  if (formula.kind === "parity") return parityClause(formula, mood, scope, nesting);
  const clauses = clausesOf(formula, mood, scope, nesting);
  if (clauses.length === 1) return clauses.join("");
  const needsEither = formula.kind === "or" && nesting < 2 && (mood === "must" || nesting > 0);
  const text = nesting > 0 ? clauses.join(` ${formula.kind} `) : joinClauses(clauses, formula.kind);
  return nesting > 1 ? `(${text})` : `${needsEither ? "either " : ""}${text}`;
}

/** In parentheses, unless it states a single fact. */
export function enclosed(formula: Formula, mood: Mood, scope: Scope): string {
  return formula.kind === "literal" ? clauseOf(formula, mood, scope, 1) : `(${clauseOf(formula, mood, scope)})`;
}

function joinClauses(clauses: readonly string[], conjunction: Conjunction): string {
  const needsComma = clauses.some((clause) => /,| (and|or|whose|must|may) /.test(clause));
  if (conjunction === "and" && clauses.length > 2)
    return `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1) ?? ""}`;
  return clauses.join(`${needsComma ? "," : ""} ${conjunction} `);
}

function literalClause(part: Literal, mood: Mood, scope: Scope, nesting: number): string {
  const { fact, holds } = part;
  const enclose = (text: string): string => (nesting > 0 && /[,;]/.test(text) ? `(${text})` : text);
  if (fact.kind === "count" && fact.filter) return enclose(quantifiedClause(part, fact, fact.filter, mood, scope));
  if (fact.kind === "relation" && fact.demand && holds && mood === "must") return enclose(fill(fact.demand, scope));
  const claim = claimOf(part, scope);
  return `${nounOf(claim.subject, scope)} ${predicateIn(mood, "singular", claim)}`;
}

/** The parts of a junction, with each subject and each predicate said once. The compound ones come last. */
export function clausesOf({ kind, parts }: Junction, mood: Mood, scope: Scope, nesting = 0): string[] {
  const statements = statementsOf(parts, scope);
  // A pronoun is clear only straight after what it stands for.
  const scopeAt = (index: number): Scope => {
    if (index === 0) return kind === "and" || parts.every(isPlain) ? scope : withoutTopic(scope);
    return { ...scope, topic: countedAggregate(parts, statements[index - 1], statements[index]) };
  };
  const plain = statements.map((statement, index) => statementClause(statement, kind, mood, scopeAt(index)));
  const compound = parts
    .filter((part) => !isPlain(part))
    .map((part, index) => {
      const inner = scopeAt(plain.length + index);
      const isConditional = mood === "must" && splitConditional(part).condition !== undefined;
      return isConditional ? `(${demandOf(part, inner)})` : clauseOf(part, mood, inner, nesting + 1);
    });
  return [...plain, ...compound];
}
