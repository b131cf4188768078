import { amountOf, isSingular, type VerbForm } from "../english.js";
import { rangeOf, type FactOf } from "../facts.js";
import { literalsOf, not, or, type Formula, type Literal } from "../formula.js";
import { isSame } from "../terms.js";
import { clauseOf, enclosed } from "./clauses.js";
import { demandOf, splitConditional } from "./demands.js";
import { memberPhrase, relativeClause } from "./members.js";
import { nounOf, type Scope } from "./nouns.js";
import type { Mood } from "./predicates.js";

/** That so many members of an aggregate meet a filter. */
export function quantifiedClause(
  part: Literal,
  fact: FactOf<"count">,
  filter: Formula,
  mood: Mood,
  outer: Scope,
): string {
  const source = isSame(fact.subject, outer.topic) ? "its members" : nounOf(fact.subject, outer);
  const scope = { depth: outer.depth + 1, source: fact.subject };
  const range = rangeOf(part);
  const say = (subject: string, modal: string, form: VerbForm, formula: Formula): string => {
    const verbForm = mood === "must" ? "bare" : form;
    const be = { bare: "be", singular: "is", plural: "are" }[verbForm];
    const phrase = memberPhrase(formula, verbForm, scope) ?? `${be} ${suchThat(formula, scope)}`;
    return `${subject} ${mood === "must" ? `${modal} ` : ""}${phrase}`;
  };
  if (range === undefined) {
    const phrase = memberPhrase(filter, "plural", scope) ?? `are ${suchThat(filter, scope)}`;
    return `the number of ${source} that ${phrase} ${mood === "must" ? "must not be" : "is not"} ${amountOf(fact)}`;
  }
  if (range.max > 0) {
    const form = isSingular(range) ? "singular" : "plural";
    return say(`${amountOf(range)} of ${source}`, range.min === 0 ? "may" : "must", form, filter);
  }

  // No member meets the filter: "none may…" if that needs no second negation, and otherwise "each must…".
  const isAffirmative = literalsOf(filter).every(({ holds }) => holds);
  if (isAffirmative && memberPhrase(filter, "bare", scope) !== undefined)
    return say(`none of ${source}`, "may", "singular", filter);
  const { condition, demands } = splitConditional(not(filter));
  const relative = condition && relativeClause(condition, scope);
  const [each, demand] = relative
    ? [`each of ${source} ${relative}`, or(...demands)]
    : [`each of ${source}`, not(filter)];
  const phrase = memberPhrase(demand, "bare", scope);
  if (mood === "is") return say(each, "must", "singular", demand);
  if (phrase === undefined) return `for ${each}, ${demandOf(demand, scope)}`;
  if (relative || !/^have the same [\w ]+ as the first$/.test(phrase)) return `${each} must ${phrase}`;
  return `all ${/^\w+s$/.test(source) ? "" : "of "}${source} must ${phrase}`;
}

function suchThat(formula: Formula, scope: Scope): string {
  return `such that ${formula.kind === "literal" ? clauseOf(formula, "is", scope) : enclosed(formula, "is", scope)}`;
}
