import type { Range, Verb } from "./english.js";
import type { Formula, Literal } from "./formula.js";
import { isSame, pathOf, type Template, type Term } from "./terms.js";

/** What is either so or not of one value. All but a relation are false of a value that is not set. */
export type Fact = { readonly subject: Term } & (
  | { readonly kind: "set" }
  | { readonly kind: "type"; readonly name: string }
  /** `choices` are all the values that it can have, where those are few and it is always set. */
  | { readonly kind: "value"; readonly value: string; readonly choices?: readonly string[] | undefined }
  | Count
  | Relation
);

/** How many members there are, or how many meet `filter`. `min` is 1 or more: "at most" is a negated count. */
interface Count extends Range {
  readonly kind: "count";
  readonly filter: Formula | undefined;
}

/** Says nothing of a value that is not set, so a formula tests that beside it. */
export interface Relation {
  readonly kind: "relation";
  readonly verb: Verb;
  readonly complement: Template;
  /** Says the negation without "not". */
  readonly opposite?: Template;
  /** A whole clause that demands it. */
  readonly demand?: Template;
}

export type FactOf<Kind extends Fact["kind"]> = Extract<Fact, { readonly kind: Kind }>;

export function countsTheSame(a: FactOf<"count">, b: FactOf<"count">): boolean {
  return isSame(a.subject, b.subject) && (a.filter === b.filter || isSame(a.filter, b.filter));
}

/** The counts that a literal allows, unless they have a gap. */
export function rangeOf({ fact, holds }: Literal): Range | undefined {
  if (fact.kind !== "count") return undefined;
  return holds ? fact : fact.max === Infinity ? { min: 0, max: fact.min - 1 } : undefined;
}

/** Whether `b` is so wherever `a` is. */
export function implies(a: Fact, b: Fact): boolean {
  if (b.kind === "set") return a.kind !== "relation" && pathOf(a.subject).some((step) => isSame(step, b.subject));
  if (b.kind !== "count") return false;
  const isLowerBound = b.filter === undefined && b.max === Infinity;
  if (a.kind === "set" && isLowerBound && b.min === 1)
    return pathOf(a.subject).some((step) => step.kind === "element" && isSame(step.of, b.subject));
  if (a.kind !== "count" || a.min < b.min) return false;
  return isLowerBound ? isSame(a.subject, b.subject) : countsTheSame(a, b) && a.max <= b.max;
}

/** Whether the two are never both so. */
export function excludes(a: Fact, b: Fact): boolean {
  if (a.kind === "value" && b.kind === "value") return isSame(a.subject, b.subject) && a.value !== b.value;
  return a.kind === "count" && b.kind === "count" && countsTheSame(a, b) && (a.max < b.min || b.max < a.min);
}
