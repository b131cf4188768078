import { amountOf, amountOfInstances, conjugate, isSingular, listOf, withArticle } from "../english.js";
import type { Conjunction, Verb, VerbForm } from "../english.js";
import { rangeOf, type FactOf } from "../facts.js";
import type { Literal } from "../formula.js";
import { template, type Term } from "../terms.js";
import { fill, referralOf, type Scope } from "./nouns.js";

/** Whether a clause makes a demand, or says what is so, as after "if". */
export type Mood = "must" | "is";

/** What is said of a subject: "be" and "set", or "have" and "exactly one member". */
export interface Predicate {
  readonly verb: Verb;
  readonly isNegated: boolean;
  readonly complement: string;
}

export interface Claim extends Predicate {
  readonly subject: Term;
}

/** Not for a count with a filter, which has a clause of its own. */
export function claimOf(part: Literal, scope: Scope): Claim {
  const { fact, holds } = part;
  const claim = { subject: fact.subject, verb: "be", isNegated: !holds } as const;
  switch (fact.kind) {
    case "set":
      return { ...claim, complement: "set" };
    case "type":
      return { ...claim, complement: withArticle(fact.name) };
    case "value":
      if (!holds && fact.value === "true" && fact.choices?.length === 2)
        return { ...claim, isNegated: false, complement: "false" };
      return { ...claim, complement: fact.value };
    case "count":
      return sizeClaim(part, fact, scope);
    case "relation": {
      // After "the first of A", "the second" is enough.
      const after = fact.subject.kind === "element" ? { ...scope, source: fact.subject.of } : scope;
      if (!holds && fact.opposite) return { ...claim, isNegated: false, complement: fill(fact.opposite, after) };
      return { ...claim, verb: fact.verb, complement: fill(fact.complement, after) };
    }
  }
}

function sizeClaim(part: Literal, fact: FactOf<"count">, scope: Scope): Claim {
  const { subject } = fact;
  const allowed = rangeOf(part);
  const [range, isNegated] = [allowed ?? fact, allowed === undefined];
  if (subject.kind === "instances") {
    const amount = range.max === 0 ? `no ${subject.entity}` : amountOfInstances(range, subject.entity);
    return { subject: template("the model"), verb: "have", isNegated, complement: amount + referralOf(subject, scope) };
  }
  if (fact.min === 1 && fact.max === Infinity)
    return { subject, verb: "be", isNegated: part.holds, complement: "empty" };
  return { subject, verb: "have", isNegated, complement: `${amountOf(range)} member${isSingular(range) ? "" : "s"}` };
}

export function verbPhrase({ verb, isNegated, complement }: Predicate, form: VerbForm): string {
  return `${conjugate(verb, form, isNegated)} ${complement}`;
}

export function predicateIn(mood: Mood, form: VerbForm, predicate: Predicate): string {
  return mood === "must" ? `must ${verbPhrase(predicate, "bare")}` : verbPhrase(predicate, form);
}

/** Joins those with the same verb: "be a Wall or a Slab". The negated come last, so that "not" has a clear reach. */
export function mergePredicates(predicates: readonly Predicate[], conjunction: Conjunction): Predicate[] {
  const groups = new Map<string, Predicate & { readonly complements: readonly string[] }>();
  for (const each of predicates) {
    const key = verbPhrase({ ...each, complement: "" }, "bare");
    groups.set(key, { ...each, complements: [...(groups.get(key)?.complements ?? []), each.complement] });
  }
  const merged = [...groups.values()].map(({ verb, isNegated, complements }) => {
    if (complements.length === 1) return { verb, isNegated, complement: complements.join("") };
    if (!isNegated) return { verb, isNegated, complement: joinComplements(complements.map(withoutOr), conjunction) };
    if (conjunction === "and") return { verb, isNegated, complement: joinComplements(complements, "or") };
    return {
      verb,
      isNegated,
      complement: `${complements.length > 2 ? "all of" : "both"} ${listOf(complements, "and")}`,
    };
  });
  return merged.sort((a, b) => Number(a.isNegated) - Number(b.isNegated));
}

/** Commas keep a "whose" to the one noun before it. */
function joinComplements(complements: readonly string[], conjunction: Conjunction): string {
  const needsCommas = complements.some((complement) => complement.includes(" whose "));
  return needsCommas ? complements.join(`, ${conjunction} `) : listOf(complements, conjunction);
}

/** In a list, the "or" of "3 or less" would seem to start another item. */
function withoutOr(complement: string): string {
  return complement.replace(/^(\S+) or more$/, "at least $1").replace(/^(\S+) or less$/, "at most $1");
}

/** Verb phrases that share a subject. A comma keeps a list inside one from running into the next. */
export function joinPhrases(phrases: readonly string[], conjunction: Conjunction): string {
  const needsComma = phrases.slice(0, -1).some((phrase) => / (and|or|that|whose) /.test(phrase));
  return phrases.join(`${needsComma ? "," : ""} ${conjunction} `);
}
