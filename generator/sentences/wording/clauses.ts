import { listOf, type Conjunction, type VerbForm } from "../english.js";
import type { Formula, Junction, Literal } from "../formula.js";
import { keyOf } from "../terms.js";
import { demandOf, splitConditional } from "./demands.js";
import { isPlain } from "./members.js";
import { fill, nounOf, nounsOf, withoutTopic, type Scope } from "./nouns.js";
import { parityClause } from "./parity.js";
import { claimOf, joinPhrases, mergePredicates, verbPhrase, type Claim, type Predicate } from "./predicates.js";
import { quantifiedClause } from "./quantifiers.js";

/** A demand, or a statement such as follows "if". */
export type Mood = "must" | "is";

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
  const needsComma = clauses.some((clause) => /,| (and|or|must|may) /.test(clause));
  if (conjunction === "and" && clauses.length > 2)
    return `${clauses.slice(0, -1).join(", ")}, and ${clauses.at(-1) ?? ""}`;
  return clauses.join(`${needsComma ? "," : ""} ${conjunction} `);
}

export function predicateIn(mood: Mood, form: VerbForm, predicate: Predicate): string {
  return mood === "must" ? `must ${verbPhrase(predicate, "bare")}` : verbPhrase(predicate, form);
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
  const claims = parts.filter(isPlain).map((part) => claimOf(part, scope));
  const bySubject = groupBy(claims, ({ subject }) => keyOf(subject));
  const alike = groupBy(bySubject, (group) => group.map((claim) => verbPhrase(claim, "bare")).join("\n"));
  const statements = alike.flatMap((groups) => (groups[0].length === 1 ? [groups] : groups.map((group) => [group])));
  // A pronoun is clear only straight after what it stands for.
  const scopeAt = (index: number): Scope =>
    index === 0 && (kind === "and" || parts.every(isPlain)) ? scope : withoutTopic(scope);
  const plain = statements.map((groups, index) => statementOf(groups, kind, mood, scopeAt(index)));
  const compound = parts
    .filter((part) => !isPlain(part))
    .map((part, index) => {
      const inner = scopeAt(plain.length + index);
      const isConditional = mood === "must" && splitConditional(part).condition !== undefined;
      return isConditional ? `(${demandOf(part, inner)})` : clauseOf(part, mood, inner, nesting + 1);
    });
  return [...plain, ...compound];
}

type NonEmpty<Item> = [Item, ...Item[]];

function groupBy<Item>(items: readonly Item[], keyFor: (item: Item) => string): NonEmpty<Item>[] {
  const groups = new Map<string, NonEmpty<Item>>();
  for (const item of items) {
    const key = keyFor(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Several predicates of one subject, or one predicate of several. */
function statementOf(groups: readonly NonEmpty<Claim>[], kind: Conjunction, mood: Mood, scope: Scope): string {
  const claims = groups.flat();
  const subjects = groups.map(([{ subject }]) => subject);
  const [claim] = claims;
  if (claim === undefined) return "";
  if (subjects.length === 1) {
    const phrases = mergePredicates(claims, kind).map((each) => predicateIn(mood, "singular", each));
    return `${nounOf(claim.subject, scope)} ${joinPhrases(phrases, kind)}`;
  }
  const nouns = subjects.map((subject) => nounOf(subject, withoutTopic(scope)));
  if (kind === "or") {
    const isShort = mood === "is" || nouns.length === 2;
    const subject = isShort && !claim.isNegated ? listOf(nouns, "or") : `at least one of ${nounsOf(subjects, scope)}`;
    return `${subject} ${predicateIn(mood, "singular", claim)}`;
  }
  if (!claim.isNegated) {
    const suitsPlural = claim.verb === "be" && !/^(an?|the|one) /.test(claim.complement);
    const subject = `${suitsPlural ? "" : "each of "}${nounsOf(subjects, scope)}`;
    return `${subject} ${predicateIn(mood, suitsPlural ? "plural" : "singular", claim)}`;
  }
  const none = nouns.length === 2 ? `neither ${nouns.join(" nor ")}` : `none of ${nounsOf(subjects, scope)}`;
  const affirmed = { ...claim, isNegated: false };
  return `${none} ${mood === "must" ? `may ${verbPhrase(affirmed, "bare")}` : verbPhrase(affirmed, "singular")}`;
}
