export type Conjunction = "and" | "or";

/** `a`, `a and b`, `a, b and c`. */
export function listOf(items: readonly string[], conjunction: Conjunction): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1) ?? ""}`;
}

/** Goes by spelling: a `u` before one consonant and a vowel sounds as in "unit". */
export function withArticle(noun: string): string {
  return `${/^(?!u[^aeiou][aeiou]|one|eu)[aeiou]/i.test(noun) ? "an" : "a"} ${noun}`;
}

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];

export function ordinal(position: number): string | undefined {
  return ORDINALS[position - 1];
}

/** Both ends are included. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** `exactly one`, `at most 2`, `from 2 to 4`. */
export function amountOf({ min, max }: Range): string {
  const spelled = (count: number): string => (count === 1 ? "one" : String(count));
  if (min === max) return `exactly ${spelled(min)}`;
  if (max === Infinity) return `at least ${spelled(min)}`;
  return min === 0 ? `at most ${spelled(max)}` : `from ${min} to ${max}`;
}

/** Whether the noun after the amount is in the singular. */
export function isSingular({ min, max }: Range): boolean {
  return (max === Infinity ? min : max) === 1;
}

/** `exactly one IfcWall`, `at most 2 IfcWall instances`. A schema's name is never put in the plural. */
export function amountOfInstances(range: Range, entity: string): string {
  return `${amountOf(range)} ${entity}${isSingular(range) ? "" : " instances"}`;
}

export type Verb = "be" | "have" | "pass" | "match";

/** `bare` follows "must" or "may". */
export type VerbForm = "bare" | "singular" | "plural";

const THIRD_PERSON = { be: "is", have: "has", pass: "passes", match: "matches" } as const;

export function conjugate(verb: Verb, form: VerbForm, isNegated: boolean): string {
  if (form === "bare") return isNegated ? `not ${verb}` : verb;
  const finite = form === "singular" ? THIRD_PERSON[verb] : verb === "be" ? "are" : verb;
  if (!isNegated) return finite;
  return verb === "be" ? `${finite} not` : `${form === "singular" ? "does" : "do"} not ${verb}`;
}

/** Thrown at a part of a rule that has no faithful wording. The rule then gets a summary. */
export class Unwordable extends Error {}
