import { listOf, type Conjunction } from "../english.js";
import type { Formula } from "../formula.js";
import { isSame, keyOf, type Term } from "../terms.js";
import { isPlain } from "./members.js";
import { nounOf, nounsOf, withoutTopic, type Scope } from "./nouns.js";
import { claimOf, joinPhrases, mergePredicates, predicateIn, verbPhrase, type Claim, type Mood } from "./predicates.js";

type NonEmpty<Item> = [Item, ...Item[]];

/** The claims of one clause, by subject. */
type Statement = readonly NonEmpty<Claim>[];

/** The plain ones among the parts of a junction, grouped so that each subject and each predicate is said once. */
export function statementsOf(parts: readonly Formula[], scope: Scope): Statement[] {
  const claims = parts.filter(isPlain).map((part) => claimOf(part, scope));
  const bySubject = groupBy(claims, ({ subject }) => keyOf(subject));
  const alike = groupBy(bySubject, (group) => group.map((claim) => verbPhrase(claim, "bare")).join("\n"));
  // Subjects share a statement only if each has one predicate.
  return alike.flatMap((groups) => (groups[0].length === 1 ? [groups] : groups.map((group) => [group])));
}

/** The A of "A must not be empty, and its first member…": one statement gives its size, and the next a member. */
export function countedAggregate(
  parts: readonly Formula[],
  previous: Statement = [],
  next: Statement = [],
): Term | undefined {
  const [size, ...others] = previous.flat();
  const member = next[0]?.[0].subject;
  if (others.length > 0 || member?.kind !== "element" || !isSame(member.of, size?.subject)) return undefined;
  const isCounted = parts.filter(isPlain).some(({ fact }) => fact.kind === "count" && isSame(fact.subject, member.of));
  return isCounted ? member.of : undefined;
}

function groupBy<Item>(items: readonly Item[], keyFor: (item: Item) => string): NonEmpty<Item>[] {
  const groups = new Map<string, NonEmpty<Item>>();
  for (const item of items) {
    const group = groups.get(keyFor(item));
    if (group === undefined) groups.set(keyFor(item), [item]);
    else group.push(item);
  }
  return [...groups.values()];
}

/** Several predicates of one subject, or one predicate of several. */
export function statementClause(groups: Statement, kind: Conjunction, mood: Mood, scope: Scope): string {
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
    // "Unless A and B are set" could be taken for "unless either is".
    const both = mood === "is" && subjects.length === 2 ? "both " : "";
    const subject = `${suitsPlural ? both : "each of "}${nounsOf(subjects, scope)}`;
    return `${subject} ${predicateIn(mood, suitsPlural ? "plural" : "singular", claim)}`;
  }
  const none = nouns.length === 2 ? `neither ${nouns.join(" nor ")}` : `none of ${nounsOf(subjects, scope)}`;
  const affirmed = { ...claim, isNegated: false };
  return `${none} ${mood === "must" ? `may ${verbPhrase(affirmed, "bare")}` : verbPhrase(affirmed, "singular")}`;
}
