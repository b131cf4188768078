import type { Conjunction } from "./english.js";
import type { Fact } from "./facts.js";
import { isSame } from "./terms.js";

/** Two-valued logic over facts, with negation on the facts alone. */
export type Formula = Literal | Junction | Parity;

export interface Literal {
  readonly kind: "literal";
  readonly fact: Fact;
  readonly holds: boolean;
}

export interface Junction {
  readonly kind: Conjunction;
  readonly parts: readonly Formula[];
}

/** A chain of XOR, which holds where an odd number of its parts do, or its negation. */
export interface Parity {
  readonly kind: "parity";
  readonly parts: readonly Formula[];
  readonly isOdd: boolean;
}

export const ALWAYS: Formula = { kind: "and", parts: [] };
export const NEVER: Formula = { kind: "or", parts: [] };

export function literal(fact: Fact): Literal {
  return { kind: "literal", fact, holds: true };
}

export function isConstant(formula: Formula): boolean {
  return formula.kind !== "literal" && formula.parts.length === 0;
}

/** The operands of a junction of this kind. Any other formula is its only operand. */
export function partsOf(formula: Formula, kind: Conjunction): readonly Formula[] {
  return formula.kind === kind ? formula.parts : [formula];
}

/** As `isSame`, without making a key for each of the many formulas that simplifying tries. */
export function isAlike(a: Formula, b: Formula | undefined): boolean {
  if (a === b) return true;
  if (a.kind === "literal") return b?.kind === "literal" && a.holds === b.holds && isSame(a.fact, b.fact);
  if (b?.kind !== a.kind || a.parts.length !== b.parts.length) return false;
  if (a.kind === "parity" && b.kind === "parity" && a.isOdd !== b.isOdd) return false;
  return a.parts.every((part, index) => isAlike(part, b.parts[index]));
}

/** Flat, and without constants or repeats. */
export function junction(kind: Conjunction, operands: readonly Formula[]): Formula {
  const flat = operands.flatMap((operand) => partsOf(operand, kind));
  const parts = flat.filter((part, index) => flat.findIndex((other) => isAlike(part, other)) === index);
  return parts.find(isConstant) ?? (parts.length === 1 ? parts[0] : undefined) ?? { kind, parts };
}

export function and(...parts: Formula[]): Formula {
  return junction("and", parts);
}

export function or(...parts: Formula[]): Formula {
  return junction("or", parts);
}

export function parity(operands: readonly Formula[], isOdd: boolean): Formula {
  const parts = operands.filter((part) => !isConstant(part));
  const flips = operands.filter((part) => isConstant(part) && part.kind === "and").length;
  const wantsOdd = isOdd === (flips % 2 === 0);
  if (parts.length > 1) return { kind: "parity", parts, isOdd: wantsOdd };
  return wantsOdd ? or(...parts) : not(or(...parts));
}

export function not(formula: Formula): Formula {
  if (formula.kind === "literal") return { ...formula, holds: !formula.holds };
  if (formula.kind === "parity") return { ...formula, isOdd: !formula.isOdd };
  return { kind: formula.kind === "and" ? "or" : "and", parts: formula.parts.map(not) };
}

export function withParts(formula: Junction | Parity, parts: readonly Formula[]): Formula {
  return formula.kind === "parity" ? parity(parts, formula.isOdd) : junction(formula.kind, parts);
}

export function literalsOf(formula: Formula): Literal[] {
  return formula.kind === "literal" ? [formula] : formula.parts.flatMap(literalsOf);
}

/** What is left of a formula once some facts are known to be so, or not. */
export function assume(formula: Formula, known: (fact: Fact) => boolean | undefined): Formula {
  if (formula.kind !== "literal") {
    const parts = formula.parts.map((part) => assume(part, known));
    return withParts(formula, parts);
  }
  const isSo = known(formula.fact);
  return isSo === undefined ? formula : isSo === formula.holds ? ALWAYS : NEVER;
}
