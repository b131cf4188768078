import type { ComparisonOperator, Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { BOOLEAN, LOGICAL } from "../../express/schema/types.js";
import { branchesOf } from "../analysis/branches.js";
import { compileChain } from "./chains.js";
import { coalesce, isTwoValued, literal, operand, Precedence, type Code } from "./code.js";
import { compileComparison } from "./comparison.js";
import type { Context } from "./context.js";
import { compileAs } from "./expression.js";
import { compileQuantifier } from "./quantifiers.js";

export { join } from "./chains.js";

/** What is wanted of a logical expression. */
export interface Demand {
  readonly isNegated: boolean;
  /** Only whether it is TRUE matters, so the code may give FALSE for UNKNOWN. */
  readonly isTruthOnly: boolean;
}

export const VALUE: Demand = { isNegated: false, isTruthOnly: false };
export const TRUTH: Demand = { isNegated: false, isTruthOnly: true };

const OPPOSITES = new Map<string, ComparisonOperator>([
  ["=", "<>"],
  ["<>", "="],
  [":=:", ":<>:"],
  [":<>:", ":=:"],
]);

/** Clause 12.4. NOT moves inwards, to where an operator or helper has an opposite. */
export function compileLogical(context: Context, node: Expression, demand: Demand): Code {
  const { isNegated, isTruthOnly } = demand;
  if (node.kind === "unary" && node.operator === "NOT")
    return compileLogical(context, node.operand, { isNegated: !isNegated, isTruthOnly });
  if (node.kind === "binary") {
    const { operator } = node;
    if (operator === "AND" || operator === "OR") {
      return isNegated && !isTruthOnly
        ? logicalNot(context, compileChain(context, node, operator, VALUE))
        : compileChain(context, node, operator, demand);
    }
    const quantifier = compileQuantifier(context, node, isNegated);
    if (quantifier !== undefined) return quantifier;
    const opposite = OPPOSITES.get(operator);
    if (opposite !== undefined)
      return compileComparison(context, node, isNegated ? opposite : (operator as ComparisonOperator), isTruthOnly);
  }
  const code = compileAs(context, node, LOGICAL);
  return isNegated ? logicalNot(context, code) : code;
}

export function compileXor(context: Context, { left, right }: ExpressionOf<"binary">): Code {
  return context.call("xor", [compileAs(context, left, LOGICAL), compileAs(context, right, LOGICAL)], LOGICAL, false);
}

/** Whether the expression is TRUE, as IF, WHILE and UNTIL ask. */
export function compileCondition(context: Context, node: Expression): Code {
  const test = truthOf(context, compileLogical(context, node, TRUTH));
  const code = branchesOf(context.program.schema).isConditionOfIf(node) ? keptReachable(context, test) : test;
  context.narrowing.recordCondition(node, code);
  return code;
}

/** TypeScript narrows nothing in code that a bare `true` or `false` makes unreachable. */
export function keptReachable(context: Context, code: Code): Code {
  return code.isLiteral && isTwoValued(code) ? context.call("isTrue", [code], BOOLEAN, false) : code;
}

/** TRUE, FALSE or UNKNOWN, and never `?`. */
export function definiteLogical(code: Code): Code {
  return code.maybe ? coalesce(code, literal('"UNKNOWN"', LOGICAL), LOGICAL) : code;
}

export function truthOf(context: Context, code: Code): Code {
  return isTwoValued(code) ? code : context.call("isTrue", [code], BOOLEAN, false);
}

export function logicalNot(context: Context, code: Code): Code {
  return isTwoValued(code) ? negated(code) : context.call("not", [code], LOGICAL, false);
}

/** The opposite of a two-valued expression. */
export function negated(code: Code): Code {
  const { text, precedence, isLiteral, whenTrue, whenFalse } = code;
  return {
    ...(code.opposite ?? { text: `!${operand(code, Precedence.unary)}`, precedence: Precedence.unary }),
    opposite: { text, precedence },
    type: BOOLEAN,
    maybe: false,
    ...(isLiteral && { isLiteral }),
    ...(whenFalse && { whenTrue: whenFalse }),
    ...(whenTrue && { whenFalse: whenTrue }),
  };
}
