import { constantNumber } from "../../../express/schema/constant-value.js";
import type { ComparisonOperator, Expression, ExpressionOf } from "../../../express/schema/expressions.js";
import { shapeOf } from "../../../express/schema/types.js";
import { and, literal, not, type Formula } from "../formula.js";
import { template } from "../terms.js";
import { countedBy } from "./builtins.js";
import { expand, type Context } from "./context.js";
import { readCountComparison } from "./counts.js";
import { readEquality } from "./equality.js";
import { readValue } from "./values.js";

type Ordering = "<" | "<=" | ">" | ">=";

const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" } as const;
const OPPOSITE = { "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;
const BEFORE_VALUE = { "<": "less than {1}", "<=": "at most {1}", ">": "greater than {1}", ">=": "at least {1}" };
const AROUND_NUMBER = { ...BEFORE_VALUE, "<=": "{1} or less", ">=": "{1} or more" };

function isOrdering(operator: string): operator is Ordering {
  return Object.hasOwn(MIRRORED, operator);
}

/** What the comparison says where both operands have a value. */
export function readComparison(context: Context, a: Expression, operator: ComparisonOperator, b: Expression): Formula {
  const [left, right] = [expand(context, a), expand(context, b)];
  if (subjectRank(context, right) > subjectRank(context, left))
    return readComparison(context, right, isOrdering(operator) ? MIRRORED[operator] : operator, left);
  const special =
    readCountComparison(context, left, operator, right) ??
    (constantNumber(right) === 0 ? readZeroTest(context, left, operator) : undefined);
  if (special !== undefined) return special;
  if (!isOrdering(operator)) {
    const equality = readEquality(context, left, right, operator.startsWith(":"));
    return operator.includes("=") ? equality : not(equality);
  }
  const [subject, bound] = [readValue(context, left), readValue(context, right)];
  if (shapeOf(left.type) === "aggregate") {
    const complement = template(operator.startsWith("<") ? "a subset of {1}" : "a superset of {1}", bound);
    return literal({ kind: "relation", subject, verb: "be", complement });
  }
  const words = constantNumber(right) === undefined ? BEFORE_VALUE : AROUND_NUMBER;
  const [complement, opposite] = [template(words[operator], bound), template(words[OPPOSITE[operator]], bound)];
  return literal({ kind: "relation", subject, verb: "be", complement, opposite });
}

export function readInterval(context: Context, node: ExpressionOf<"interval">): Formula {
  const { low, lowOperator, item, highOperator, high } = node;
  if (lowOperator === "<=" && highOperator === "<=" && countedBy(item) === undefined) {
    const complement = template("from {1} to {2}", readValue(context, low), readValue(context, high));
    return literal({ kind: "relation", subject: readValue(context, item), verb: "be", complement });
  }
  return and(
    readComparison(context, item, MIRRORED[lowOperator], low),
    readComparison(context, item, highOperator, high),
  );
}

/** Of the two sides of a comparison, the one of higher rank is the sentence's subject. */
const RANKS = { constant: 0, other: 1, queryOrMember: 2 };

function subjectRank(context: Context, node: Expression): number {
  if (["number", "string", "item", "logical"].includes(node.kind) || constantNumber(node) !== undefined)
    return RANKS.constant;
  if (node.kind === "query" || (node.kind === "variable" && context.members.get(node.variable) === context.depth))
    return RANKS.queryOrMember;
  const inner = "target" in node ? node.target : node.kind === "builtin" ? node.args[0] : undefined;
  return inner === undefined ? RANKS.other : Math.max(RANKS.other, subjectRank(context, inner));
}

/** A remainder, or a function for whose result of 0 there are words, compared with 0. */
function readZeroTest(context: Context, node: Expression, operator: ComparisonOperator): Formula | undefined {
  const test = (operands: readonly Expression[], text: string): Formula | undefined => {
    const args = operands.map((each) => readValue(context, each));
    const complement = template(text, ...args);
    const isZero = args[0] && literal({ kind: "relation", subject: args[0], verb: "be", complement });
    return isZero && (operator === "=" ? isZero : not(isZero));
  };
  const isEquality = operator === "=" || operator === "<>";
  if (node.kind === "binary" && node.operator === "MOD" && isEquality)
    return test([node.left, node.right], "a multiple of {2}");
  const call = node.kind === "attribute" ? node.target : node;
  if (call.kind !== "call") return undefined;
  const attribute = node.kind === "attribute" ? `.${node.candidates[0]?.attribute.name ?? ""}` : "";
  const { whenZero, isMagnitude } = context.phrases.get(call.algorithm.name + attribute) ?? {};
  if (whenZero === undefined || !(isEquality || (operator === ">" && isMagnitude))) return undefined;
  // A value that the rule builds, such as a fixed direction, makes a poor subject.
  const startsWithBuiltValue = call.args[0] !== undefined && readValue(context, call.args[0]).kind === "template";
  return test(startsWithBuiltValue ? call.args.toReversed() : call.args, whenZero);
}
