/** A value that a sentence speaks of. Plain data, so that two mentions of one value are equal. */
export type Term =
  | { readonly kind: "self"; readonly isEntity: boolean }
  /** A query's variable. `depth` counts the queries around it, from 1. */
  | { readonly kind: "member"; readonly depth: number }
  | { readonly kind: "literal"; readonly text: string }
  /** An attribute, or with no `owner` a measure such as "type". */
  | { readonly kind: "property"; readonly of: Term; readonly name: string; readonly owner?: string }
  /** `isOnly` where the aggregate is declared to hold at most one. */
  | { readonly kind: "element"; readonly of: Term; readonly ordinal: string; readonly isOnly: boolean }
  | { readonly kind: "instances"; readonly entity: string; readonly referringTo?: Referral }
  | Template;

export interface Referral {
  readonly target: Term;
  readonly attribute: string;
}

/** Words with the placeholders of a `Phrase`. */
export interface Template {
  readonly kind: "template";
  readonly text: string;
  readonly args: readonly Term[];
  /** It needs parentheses as an operand of arithmetic. */
  readonly isArithmetic?: boolean;
}

export function template(text: string, ...args: Term[]): Template {
  return { kind: "template", text, args };
}

export function literalTerm(text: string): Term {
  return { kind: "literal", text };
}

export function measureOf(of: Term, name: string): Term {
  return { kind: "property", of, name };
}

/** Placeholders for `count` arguments, starting at `{first}`. */
export function placeholders(count: number, first = 1): string[] {
  return Array.from({ length: count }, (_, index) => `{${first + index}}`);
}

const keys = new WeakMap<object, string>();

/** Equal for terms, facts or formulas that are built alike. */
export function keyOf(data: object): string {
  let key = keys.get(data);
  if (key === undefined) keys.set(data, (key = JSON.stringify(data)));
  return key;
}

export function isSame(a: object | undefined, b: object | undefined): boolean {
  return a !== undefined && b !== undefined && keyOf(a) === keyOf(b);
}

/** The term, and each that it is reached through, back to the start of its path. */
export function pathOf(term: Term): Term[] {
  return "of" in term ? [term, ...pathOf(term.of)] : [term];
}

export function startsAtMember(term: Term, depth: number): boolean {
  return pathOf(term).some((step) => step.kind === "member" && step.depth === depth);
}
