import type { Expression } from "../../express/schema/expressions.js";
import { BOOLEAN, LOGICAL } from "../../express/schema/types.js";
import { isTwoValued, operand, Precedence, type Code } from "./code.js";
import type { Context } from "./context.js";
import { bothOf, eitherOf, NO_FACTS, type Facts } from "./facts.js";
import { compileLogical, definiteLogical, keptReachable, truthOf, type Demand } from "./logic.js";

type Connective = "AND" | "OR";

const CONNECTIVES = {
  AND: { sign: "&&", precedence: Precedence.and, helper: "and", goesOn: "whenTrue", stops: "whenFalse", dual: "OR" },
  OR: { sign: "||", precedence: Precedence.or, helper: "or", goesOn: "whenFalse", stops: "whenTrue", dual: "AND" },
} as const;

/** A run of AND or of OR, in the order of the schema. Negated, it follows De Morgan's laws. */
export function compileChain(context: Context, node: Expression, written: Connective, demand: Demand): Code {
  const operandsOf = (each: Expression): Expression[] =>
    each.kind === "binary" && each.operator === written
      ? [...operandsOf(each.left), ...operandsOf(each.right)]
      : [each];
  const connective = demand.isNegated ? CONNECTIVES[written].dual : written;
  let facts = NO_FACTS;
  const operands = operandsOf(node).map((each) => {
    const code = context.narrowing.assuming(facts, () => compileLogical(context, each, demand));
    facts = bothOf(facts, code[CONNECTIVES[connective].goesOn]);
    return keptReachable(context, code);
  });
  const isPlain = demand.isTruthOnly && operands.some(isTwoValued);
  return join(context, isPlain ? operands.map((code) => truthOf(context, code)) : operands, connective);
}

/** After a two-valued operand JavaScript's own operator is right, and skips the rest. Any other needs the helper. */
export function join(context: Context, operands: readonly Code[], connective: Connective): Code {
  const [only] = operands;
  if (only !== undefined && operands.length === 1) return definiteLogical(only);
  const { sign, precedence, helper } = CONNECTIVES[connective];
  const startsTwoValued = only !== undefined && isTwoValued(only);
  const end = operands.findIndex((code) => isTwoValued(code) !== startsTwoValued);
  const parts = end < 0 ? operands : [...operands.slice(0, end), join(context, operands.slice(end), connective)];
  if (!startsTwoValued) return context.call(helper, parts, LOGICAL, false);
  const text = parts.map((code) => operand(code, precedence)).join(` ${sign} `);
  return end < 0
    ? { text, precedence, type: BOOLEAN, maybe: false, ...factsOf(operands, connective) }
    : { text, precedence, type: LOGICAL, maybe: false };
}

function factsOf(operands: readonly Code[], connective: Connective): Pick<Code, "whenTrue" | "whenFalse"> {
  const { goesOn, stops } = CONNECTIVES[connective];
  let passed = NO_FACTS;
  const exits = operands.map((code): Facts => {
    const exit = bothOf(passed, code[stops]);
    passed = bothOf(passed, code[goesOn]);
    return exit;
  });
  return { [goesOn]: passed, [stops]: exits.reduce(eitherOf) };
}
