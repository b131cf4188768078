import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { and, literal, literalsOf, not, or, parity, type Formula } from "../../../generator/sentences/formula.js";
import { simplify } from "../../../generator/sentences/simplify.js";
import { literalTerm } from "../../../generator/sentences/terms.js";
import { formulaOf } from "../../../generator/sentences/where-rule.js";
import type { Fact } from "../../../generator/sentences/facts.js";
import { schemaOf } from "./workshop.js";

function holds(formula: Formula, isSo: (fact: Fact) => boolean): boolean {
  if (formula.kind === "literal") return isSo(formula.fact) === formula.holds;
  const count = formula.parts.filter((part) => holds(part, isSo)).length;
  if (formula.kind === "parity") return (count % 2 === 1) === formula.isOdd;
  return formula.kind === "and" ? count === formula.parts.length : count > 0;
}

test("simplifying keeps a formula's truth table, and adds no literal", () => {
  const facts: Fact[] = [..."abcd"].map((name) => ({ kind: "set", subject: literalTerm(name) }));
  const { formula } = fc.letrec<{ formula: Formula }>((tie) => {
    const parts = fc.array(tie("formula"), { minLength: 2, maxLength: 3 });
    return {
      formula: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...facts.map(literal)),
        tie("formula").map(not),
        parts.map((each) => and(...each)),
        parts.map((each) => or(...each)),
        parts.map((each) => parity(each, true)),
      ),
    };
  });
  const tableOf = (each: Formula): boolean[] =>
    Array.from({ length: 16 }, (_, row) => holds(each, (fact) => ((row >> facts.indexOf(fact)) & 1) === 1));
  fc.assert(
    fc.property(formula, (original) => {
      const simpler = simplify(original);
      expect(tableOf(simpler)).toEqual(tableOf(original));
      expect(literalsOf(simpler).length).toBeLessThanOrEqual(literalsOf(original).length);
    }),
    { seed: 12, numRuns: 500 },
  );
});

type Instance = { Kind: string; Size: number | undefined; Items: number | undefined; Flag: string };
/** FALSE, UNKNOWN and TRUE are 0, 0.5 and 1, so that AND is the minimum. */
type Rule = [text: string, verdict: (instance: Instance) => number];

const known = (value: number | undefined, isMet: (value: number) => boolean): number =>
  value === undefined ? 0.5 : Number(isMet(value));

const TESTS: Rule[] = [
  ["Kind = A", ({ Kind }) => Number(Kind === "A")],
  ["Kind <> B", ({ Kind }) => Number(Kind !== "B")],
  ["EXISTS(Size)", ({ Size }) => Number(Size !== undefined)],
  ["Size = 1", ({ Size }) => known(Size, (size) => size === 1)],
  ["Size <> 2", ({ Size }) => known(Size, (size) => size !== 2)],
  ["SIZEOF(Items) = 0", ({ Items }) => known(Items, (count) => count === 0)],
  ["SIZEOF(Items) = 1", ({ Items }) => known(Items, (count) => count === 1)],
  ["SIZEOF(Items) > 1", ({ Items }) => known(Items, (count) => count > 1)],
  ["3 > SIZEOF(Items)", ({ Items }) => known(Items, (count) => count < 3)],
  ["Flag", ({ Flag }) => ["false", "unknown", "true"].indexOf(Flag) / 2],
];

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  AND: Math.min,
  OR: Math.max,
  XOR: (a, b) => (a === 0.5 || b === 0.5 ? 0.5 : Number(a !== b)),
};

const INSTANCES: Instance[] = ["A", "B", "C"].flatMap((Kind) =>
  [undefined, 1, 2, 3].flatMap((Size) =>
    [undefined, 0, 1, 2, 3].flatMap((Items) =>
      ["true", "false", "unknown"].map((Flag) => ({ Kind, Size, Items, Flag })),
    ),
  ),
);

function isSoOf(instance: Instance, fact: Fact): boolean {
  const value = fact.subject.kind === "property" ? instance[fact.subject.name as keyof Instance] : undefined;
  if (fact.kind === "value") return String(value) === fact.value;
  if (fact.kind === "count") return typeof value === "number" && value >= fact.min && value <= fact.max;
  return value !== undefined;
}

test("the formula that is worded holds exactly where the rule is not FALSE", () => {
  const { rule } = fc.letrec<{ rule: Rule }>((tie) => ({
    rule: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...TESTS),
      tie("rule").map(([text, verdict]): Rule => [`NOT (${text})`, (instance) => 1 - verdict(instance)]),
      {
        weight: 6,
        arbitrary: fc
          .tuple(tie("rule"), fc.constantFrom("AND", "OR", "AND", "OR", "XOR"), tie("rule"))
          .map(([a, name, b]): Rule => [
            `(${a[0]}) ${name} (${b[0]})`,
            (each) => OPERATORS[name](a[1](each), b[1](each)),
          ]),
      },
    ),
  }));
  fc.assert(
    fc.property(rule, ([text, verdict]) => {
      const schema = schemaOf(`TYPE Kinds = ENUMERATION OF (A, B, C); END_TYPE;
        ENTITY Thing; Kind : Kinds; Size : OPTIONAL INTEGER; Items : OPTIONAL LIST OF REAL; Flag : LOGICAL;
        WHERE ${text}; END_ENTITY;`);
      const [thing] = schema.entities;
      const formula = formulaOf(schema, new Map(), thing, thing.rules[0]);
      expect(INSTANCES.filter((each) => holds(formula, (fact) => isSoOf(each, fact)) !== verdict(each) > 0)).toEqual(
        [],
      );
    }),
    { seed: 12, numRuns: 300 },
  );
});
