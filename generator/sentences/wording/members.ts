import { listOf, withArticle, type Conjunction, type VerbForm } from "../english.js";
import type { Formula, Literal } from "../formula.js";
import { isSame, pathOf, startsAtMember, type Term } from "../terms.js";
import type { Scope } from "./nouns.js";
import { claimOf, joinPhrases, mergePredicates, verbPhrase, type Predicate } from "./predicates.js";

/** The formula as a verb phrase whose subject is the member of a query, if it is simple enough for one. */
export function memberPhrase(formula: Formula, form: VerbForm, scope: Scope): string | undefined {
  const groups = groupsOf(formula, scope);
  if (groups === undefined) return undefined;
  const conjunction = formula.kind === "or" ? "or" : "and";
  const predicates = withSiblingsJoined(groups, conjunction).flatMap(({ steps, predicates: own }) =>
    mergePredicates(own, conjunction).map((predicate) => ofMember(steps, predicate)),
  );
  const phrases = predicates
    .sort((a, b) => Number(a.isNegated) - Number(b.isNegated))
    .map((predicate) => verbPhrase(predicate, form));
  return joinPhrases(phrases, conjunction);
}

/** "that is a Wall", "whose Bound is a Loop". */
export function relativeClause(formula: Formula, scope: Scope): string | undefined {
  const [group, ...others] = groupsOf(formula, scope) ?? [];
  if (group === undefined) return undefined;
  const [predicate, ...more] = mergePredicates(group.predicates, formula.kind === "or" ? "or" : "and");
  if (predicate && group.steps.length === 1 && others.length + more.length === 0)
    return `whose ${group.steps.join("")} ${verbPhrase(predicate, "singular")}`;
  const phrase = memberPhrase(formula, "singular", scope);
  // After a comma, the reader would not see where the clause ends.
  return phrase === undefined || /, (and|or) /.test(phrase) ? undefined : `that ${phrase}`;
}

interface Group {
  readonly subject: Term;
  /** The names that lead from the member to the subject. */
  readonly steps: readonly string[];
  readonly predicates: Predicate[];
}

function groupsOf(formula: Formula, scope: Scope): Group[] | undefined {
  if (formula.kind === "parity") return undefined;
  const groups: Group[] = [];
  for (const part of formula.kind === "literal" ? [formula] : formula.parts) {
    if (!isPlain(part)) return undefined;
    const claim = claimOf(part, scope);
    const path = pathOf(claim.subject).reverse().slice(1);
    const steps = path.flatMap((step) => (step.kind === "property" ? [step.name] : []));
    if (!startsAtMember(claim.subject, scope.depth) || steps.length < path.length) return undefined;
    const group = groups.find(({ subject }) => isSame(subject, claim.subject));
    if (group === undefined) groups.push({ subject: claim.subject, steps, predicates: [claim] });
    else group.predicates.push(claim);
  }
  return groups;
}

/** "has a Location whose X or Y is set", where the alternatives differ in their last step alone. */
function withSiblingsJoined(groups: readonly Group[], conjunction: Conjunction): readonly Group[] {
  const [first] = groups;
  if (first === undefined || conjunction === "and" || first.steps.length < 2) return groups;
  const shared = ({ steps, predicates }: Group): string[] => [
    ...steps.slice(0, -1),
    ...predicates.map((each) => verbPhrase(each, "bare")),
  ];
  const isAffirmative = first.predicates.every(({ isNegated }) => !isNegated);
  if (!isAffirmative || !groups.every((group) => isSame(shared(group), shared(first)))) return groups;
  const lastSteps = groups.flatMap(({ steps }) => steps.slice(-1));
  return [{ ...first, steps: first.steps.with(-1, listOf(lastSteps, "or")) }];
}

/** A literal that needs no clause of its own. */
export function isPlain(formula: Formula): formula is Literal {
  if (formula.kind !== "literal") return false;
  const { fact } = formula;
  return fact.kind === "count" ? fact.filter === undefined : fact.kind !== "relation" || fact.demand === undefined;
}

/** "its Dim is 2" as "has a Dim of 2". */
function ofMember([step, ...rest]: readonly string[], predicate: Predicate): Predicate {
  if (step === undefined) return predicate;
  const { verb, isNegated, complement } = predicate;
  const have = (text: string): Predicate => ({ verb: "have", isNegated, complement: text });
  const affirmed = { ...predicate, isNegated: false };
  if (rest.length === 1) return have(`${withArticle(step)} whose ${rest.join("")} ${verbPhrase(affirmed, "singular")}`);
  if (rest.length > 1) return have(`${withArticle(step)} that ${verbPhrase(ofMember(rest, affirmed), "singular")}`);
  if (complement === "set") return have(`${step} set`);
  if (complement === "empty")
    return { verb: "have", isNegated: false, complement: `${isNegated ? "some" : "no"} ${step}` };
  if (verb === "have" && /^[\w ]+ members?$/.test(complement)) return have(`${complement} in ${step}`);
  const isValue = verb === "be" && /^(?:['\d-]|[A-Z][A-Z\d_]+\b)/.test(complement);
  return have(`${withArticle(step)} ${isValue ? `of ${complement}` : `that ${verbPhrase(affirmed, "singular")}`}`);
}
