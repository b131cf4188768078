import { constantNumber } from "../../../express/schema/constant-value.js";
import type { ComparisonOperator, Expression } from "../../../express/schema/expressions.js";
import type { Range } from "../english.js";
import { ALWAYS, and, NEVER, not, type Formula } from "../formula.js";
import { isSame, type Term } from "../terms.js";
import { countedBy } from "./builtins.js";
import { expand, type Context } from "./context.js";
import { countFormula } from "./filters.js";
import { readLogic } from "./logic.js";
import { readTypeCount } from "./type-tests.js";
import { readValue } from "./values.js";

const SOME: Range = { min: 1, max: Infinity };

/** A comparison of an aggregate's size with a number, or of a query's size with that of its source. */
export function readCountComparison(
  context: Context,
  left: Expression,
  operator: ComparisonOperator,
  right: Expression,
): Formula | undefined {
  const [counted, other, bound] = [countedBy(left), countedBy(right), constantNumber(right)];
  if (counted === undefined) return undefined;
  if (bound !== undefined) {
    const formula = readCount(context, counted, rangeFor(operator, bound));
    return operator === "<>" || operator === ":<>:" ? not(formula) : formula;
  }
  if (other === undefined || !["=", "<>"].includes(operator) || expand(context, other).kind === "query")
    return undefined;
  const { subject, filter } = readSelection(context, counted);
  if (!isSame(subject, readValue(context, other))) return undefined;
  const someFail = countFormula(subject, not(filter), SOME);
  return operator === "=" ? not(someFail) : someFail;
}

export function readIsNotEmpty(context: Context, aggregate: Expression): Formula {
  return readCount(context, aggregate, SOME);
}

function rangeFor(operator: ComparisonOperator, bound: number): Range {
  switch (operator) {
    case "<":
      return { min: 0, max: Math.ceil(bound) - 1 };
    case "<=":
      return { min: 0, max: Math.floor(bound) };
    case ">":
      return { min: Math.floor(bound) + 1, max: Infinity };
    case ">=":
      return { min: Math.ceil(bound), max: Infinity };
    default:
      return { min: Math.ceil(bound), max: Math.floor(bound) };
  }
}

function readCount(context: Context, aggregate: Expression, range: Range): Formula {
  const { min, max } = range;
  if (max < Math.max(min, 0)) return NEVER;
  if (min <= 0) return max === Infinity ? ALWAYS : not(readCount(context, aggregate, { min: max + 1, max: Infinity }));
  const typeCount = readTypeCount(context, aggregate, range);
  if (typeCount !== undefined) return typeCount;
  const { subject, filter } = readSelection(context, aggregate);
  return countFormula(subject, filter, range);
}

/** A query of a query is one with both conditions. It keeps the members for which they are TRUE. */
function readSelection(context: Context, expression: Expression): { subject: Term; filter: Formula } {
  const node = expand(context, expression);
  if (node.kind !== "query") return { subject: readValue(context, node), filter: ALWAYS };
  const { subject, filter } = readSelection(context, node.source);
  const depth = context.depth + 1;
  const inside = { ...context, depth, members: new Map(context.members).set(node.variable, depth) };
  return { subject, filter: and(filter, readLogic(inside, node.condition).isTrue) };
}
