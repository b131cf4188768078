import { withArticle } from "../english.js";
import type { FactOf } from "../facts.js";
import { and, literal, literalsOf, withParts, type Formula } from "../formula.js";
import { isSame, literalTerm, pathOf, template, type Term } from "../terms.js";
import { claimOf, joinPhrases, mergePredicates, verbPhrase } from "./predicates.js";

/** Turns "Main is a Saw and the Label of Main is set" into the one fact "Main is a Saw whose Label is set". */
export function withTypesNarrowed(formula: Formula, isWholeRule = true): Formula {
  if (formula.kind === "literal") {
    const { fact } = formula;
    // A filter with a negation reads better as it is: "each that is a Saw must…".
    if (fact.kind !== "count" || !fact.filter || literalsOf(fact.filter).some(({ holds }) => !holds)) return formula;
    return { ...formula, fact: { ...fact, filter: withTypesNarrowed(fact.filter, false) } };
  }
  const parts = formula.parts.map((part) => withTypesNarrowed(part, false));
  // Only at the top does a comma end the "whose" before a further part.
  if (formula.kind !== "and" || (parts.length > 2 && !isWholeRule)) return withParts(formula, parts);
  for (const test of parts) {
    if (test.kind !== "literal" || test.fact.kind !== "type" || !test.holds) continue;
    const { subject } = test.fact;
    const [detail, ...more] = parts.filter((part) => part !== test && mentions(part, subject));
    const noun = detail && more.length === 0 ? narrowedNoun(test.fact, detail) : undefined;
    if (noun === undefined) continue;
    const narrowed = literal({ kind: "relation", subject, verb: "be", complement: template("{1}", literalTerm(noun)) });
    return and(...parts.filter((part) => part !== detail).map((part) => (part === test ? narrowed : part)));
  }
  return and(...parts);
}

function mentions(formula: Formula, term: Term): boolean {
  return literalsOf(formula).some(({ fact }) => pathOf(fact.subject).some((step) => isSame(step, term)));
}

/** "the Label 'x'" or "a Saw whose Label is 'x' or 'y'", if the detail is as simple as that. */
function narrowedNoun(type: FactOf<"type">, detail: Formula): string | undefined {
  const tests = literalsOf(detail);
  const subject = tests[0]?.fact.subject;
  const isFlat = detail.kind === "literal" || (detail.kind === "or" && detail.parts.length === tests.length);
  const isSimple = tests.every(
    ({ fact }) => ["set", "type", "value"].includes(fact.kind) && isSame(fact.subject, subject),
  );
  if (!isFlat || !isSimple) return undefined;
  if (detail.kind === "literal" && detail.holds && detail.fact.kind === "value" && isSame(subject, type.subject))
    return `the ${type.name} ${detail.fact.value}`;
  if (subject?.kind !== "property" || !isSame(subject.of, type.subject)) return undefined;
  const claims = tests.map((test) => claimOf(test, { depth: 0 }));
  const phrases = mergePredicates(claims, "or").map((predicate) => verbPhrase(predicate, "singular"));
  return `${withArticle(type.name)} whose ${subject.name} ${joinPhrases(phrases, "or")}`;
}
