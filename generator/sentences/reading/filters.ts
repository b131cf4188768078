import { Unwordable, type Range } from "../english.js";
import {
  and,
  assume,
  isConstant,
  literal,
  literalsOf,
  NEVER,
  not,
  or,
  type Formula,
  type Literal,
} from "../formula.js";
import { simplify } from "../simplify.js";
import { isSame, pathOf, type Term } from "../terms.js";

const MAX_GUARDS = 4;

/** That so many members of the subject meet a condition. `min` is 1 or more. */
export function countFormula(subject: Term, condition: Formula, { min, max }: Range): Formula {
  const bounds = { min, max };
  const filter = simplify(condition);
  if (isConstant(filter))
    return filter.kind === "or" ? NEVER : literal({ kind: "count", subject, filter: undefined, ...bounds });
  const guards = literalsOf(filter).filter(isOwnGuard);
  // Each one doubles the formula.
  if (guards.length > MAX_GUARDS) throw new Unwordable();
  const guard = guards[0]?.fact;
  if (guard === undefined) return literal({ kind: "count", subject, filter, ...bounds });
  const countAssuming = (isSet: boolean): Formula =>
    countFormula(
      subject,
      assume(filter, (fact) => (isSame(fact, guard) ? isSet : undefined)),
      bounds,
    );
  return or(and(literal(guard), countAssuming(true)), and(not(literal(guard)), countAssuming(false)));
}

/** That an attribute of the instance itself is set: the same for every member, and so said before them. */
function isOwnGuard({ fact }: Literal): boolean {
  return fact.kind === "set" && pathOf(fact.subject).at(-1)?.kind === "self";
}
