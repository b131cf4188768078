import { resultIf, type Trace } from "./rule-trace.js";

/** Each query that is tried costs up to two more runs of the rule. */
const MAX_QUERIES_TRIED = 3;

/** The members of an aggregate for which a rule is broken. */
export interface Culprits {
  /** Its number in the trace. */
  readonly query: number;
  readonly among: readonly unknown[];
  readonly members: readonly unknown[];
}

/**
 * A query may select what a rule forbids or what it demands. Which of the two is found by trial: if the rule would pass
 * with no match, the matches offend, and if it would pass with every member matching, the others do.
 */
export function culpritsOf(rule: () => unknown, trace: Trace): Culprits | undefined {
  for (const [query, { members, matches }] of [...trace.queries.entries()].reverse().slice(0, MAX_QUERIES_TRIED)) {
    for (const culpritsMatch of [true, false]) {
      const suspects = members.filter((member) => member !== undefined && matches.has(member) === culpritsMatch);
      if (suspects.length === 0 || resultIf(rule, trace, query, !culpritsMatch) === false) continue;
      const culprits = { query, among: members, members: suspects };
      if (!isFirstOutvoted(culprits, trace)) return culprits;
      return { ...culprits, members: members.filter((member) => matches.has(member) !== culpritsMatch) };
    }
  }
  return undefined;
}

/** Where each member is compared with the first and most differ from it, the first and its like are the odd ones. */
function isFirstOutvoted({ query, among, members }: Culprits, { reads }: Trace): boolean {
  if (members.length <= among.length / 2 || members[0] === among[0]) return false;
  return reads.some(({ during, value }) => during?.query === query && value === among);
}
