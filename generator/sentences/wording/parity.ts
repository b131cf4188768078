import { not, type Parity } from "../formula.js";
import { clauseOf, enclosed, predicateIn, type Mood } from "./clauses.js";
import { isPlain } from "./members.js";
import { nounsOf, withoutTopic, type Scope } from "./nouns.js";
import { claimOf, verbPhrase } from "./predicates.js";

/** By the number of operands. A chain of three XORed operands is also met by all three. */
const AMOUNTS: Readonly<Record<number, { readonly odd: string; readonly even: string }>> = {
  2: { odd: "exactly one", even: "either both or neither" },
  3: { odd: "exactly one, or all three,", even: "exactly two, or none," },
};

export function parityClause({ parts, isOdd }: Parity, mood: Mood, outer: Scope, nesting: number): string {
  const scope = withoutTopic(outer);
  const parity = isOdd ? "odd" : "even";
  const amount = AMOUNTS[parts.length]?.[parity] ?? `an ${parity} number`;

  const claims = parts.every(isPlain) ? parts.map((part) => claimOf(part, scope)) : [];
  const [claim] = claims;
  if (claim && claims.every((each) => verbPhrase(each, "bare") === verbPhrase(claim, "bare"))) {
    const subjects = claims.map(({ subject }) => subject);
    return `${amount} of ${nounsOf(subjects, scope)} ${predicateIn(mood, "singular", claim)}`;
  }

  const [first, second] = parts;
  if (first && second && parts.length === 2) {
    const text = `${enclosed(first, mood, scope)} if and only if ${enclosed(isOdd ? not(second) : second, "is", scope)}`;
    return nesting > 0 ? `(${text})` : text;
  }
  const list = parts.map((part) => clauseOf(part, "is", scope)).join("; ");
  return `${amount} of these ${mood === "must" ? "must hold" : "holds"} (${list})`;
}
