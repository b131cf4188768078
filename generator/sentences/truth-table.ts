import { excludes, implies, type Fact } from "./facts.js";
import type { Formula } from "./formula.js";
import { keyOf } from "./terms.js";

/** One bit for each way that the facts can be so or not. Ways that contradict the facts' meaning are always 0. */
export type TruthTable = (formula: Formula) => bigint;

export function truthTableOver(facts: readonly Fact[]): TruthTable {
  const allRows = (1n << (1n << BigInt(facts.length))) - 1n;
  // Dividing by 0b11, 0b101, 0b10001… gives ones and zeros in alternating runs of 1, 2, 4…
  const columns = new Map(facts.map((fact, index) => [keyOf(fact), allRows / ((1n << (1n << BigInt(index))) + 1n)]));
  const columnOf = (fact: Fact): bigint => columns.get(keyOf(fact)) ?? 0n;

  let possible = allRows;
  for (const a of facts) {
    for (const b of facts) {
      if (implies(a, b)) possible &= ~columnOf(a) | columnOf(b);
      if (excludes(a, b)) possible &= ~(columnOf(a) & columnOf(b));
    }
  }

  const rowsOf = (formula: Formula): bigint => {
    switch (formula.kind) {
      case "literal":
        return formula.holds ? columnOf(formula.fact) : ~columnOf(formula.fact);
      case "and":
        return formula.parts.reduce((rows, part) => rows & rowsOf(part), allRows);
      case "or":
        return formula.parts.reduce((rows, part) => rows | rowsOf(part), 0n);
      case "parity":
        return formula.parts.reduce((rows, part) => rows ^ rowsOf(part), formula.isOdd ? 0n : allRows);
    }
  };
  return (formula) => rowsOf(formula) & possible;
}
