import { not, type Parity } from "../formula.js";
import { literalTerm, template } from "../terms.js";
import { clauseOf, enclosed } from "./clauses.js";
import { isPlain } from "./members.js";
import { fill, nounsOf, withoutTopic, type Scope } from "./nouns.js";
import { claimOf, predicateIn, verbPhrase, type Mood } from "./predicates.js";

/** By the number of operands. A chain of three XORed operands is also met by all three. */
const AMOUNTS: Readonly<Record<number, { readonly odd: string; readonly even: string }>> = {
  2: { odd: "exactly one of {1}", even: "either both or neither of {1}" },
  3: { odd: "exactly one of {1} (or all three)", even: "exactly two of {1} (or none)" },
};

export function parityClause({ parts, isOdd }: Parity, mood: Mood, outer: Scope, nesting: number): string {
  const scope = withoutTopic(outer);
  const parity = isOdd ? "odd" : "even";
  const amount = AMOUNTS[parts.length]?.[parity] ?? `an ${parity} number of {1}`;
  const amountOf = (nouns: string): string => fill(template(amount, literalTerm(nouns)), scope);

  const claims = parts.every(isPlain) ? parts.map((part) => claimOf(part, scope)) : [];
  const [claim] = claims;
  if (claim && claims.every((each) => verbPhrase(each, "bare") === verbPhrase(claim, "bare"))) {
    const subjects = claims.map(({ subject }) => subject);
    return `${amountOf(nounsOf(subjects, scope))} ${predicateIn(mood, "singular", claim)}`;
  }

  const [first, second] = parts;
  if (first && second && parts.length === 2) {
    const text = `${enclosed(first, mood, scope)} if and only if ${enclosed(isOdd ? not(second) : second, "is", scope)}`;
    return nesting > 0 ? `(${text})` : text;
  }
  const list = parts.map((part) => clauseOf(part, "is", scope)).join("; ");
  return `${amountOf("these")} ${mood === "must" ? "must hold" : "holds"} (${list})`;
}
