import type { FactOf } from "./facts.js";
import { and, assume, literal, not, or, partsOf, type Formula } from "./formula.js";
import { simplify } from "./simplify.js";
import { isSame, keyOf } from "./terms.js";

/** Turns "it is A and p, or it is B and q" into "if it is A, p; if it is B, q", where all its values are known. */
export function splitIntoCases(formula: Formula): Formula {
  if (formula.kind !== "or" || formula.parts.filter(({ kind }) => kind === "and").length < 2) return formula;
  const tests = formula.parts.map(valueTestsOf);
  const selector = tests[0]?.find(
    ({ subject, choices }) => choices && tests.every((each) => each.some((test) => isSame(test.subject, subject))),
  );
  if (selector?.choices === undefined) return formula;

  const cases = new Map<string, { readonly values: Formula[]; readonly demand: Formula }>();
  for (const value of selector.choices) {
    const demand = simplify(
      assume(formula, (fact) =>
        fact.kind === "value" && isSame(fact.subject, selector.subject) ? fact.value === value : undefined,
      ),
    );
    const values = [...(cases.get(keyOf(demand))?.values ?? []), literal({ ...selector, value })];
    cases.set(keyOf(demand), { values, demand });
  }
  return and(...[...cases.values()].map(({ values, demand }) => or(not(or(...values)), demand)));
}

function valueTestsOf(alternative: Formula): FactOf<"value">[] {
  return partsOf(alternative, "and").flatMap((part) =>
    part.kind === "literal" && part.fact.kind === "value" ? [part.fact] : [],
  );
}
