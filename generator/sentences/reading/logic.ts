import type { Expression, ExpressionOf } from "../../../express/schema/expressions.js";
import { baseOf, shapeOf } from "../../../express/schema/types.js";
import { Unwordable } from "../english.js";
import { ALWAYS, and, NEVER, not, or, parity, type Formula } from "../formula.js";
import { simplify } from "../simplify.js";
import { readComparison, readInterval } from "./comparisons.js";
import { argumentOf, expand, type Context } from "./context.js";
import { readHasValue } from "./equality.js";
import { guardOf } from "./guards.js";
import { readCheck, readExistence, readMembership, readRelation } from "./conditions.js";
import { readTypeTest } from "./type-tests.js";

/** A logical expression as two two-valued formulas. Where neither holds, it is UNKNOWN. */
export interface Outcomes {
  readonly isTrue: Formula;
  readonly isFalse: Formula;
}

export function readLogic(context: Context, expression: Expression): Outcomes {
  const node = expand(context, expression);
  switch (node.kind) {
    case "logical":
      return { isTrue: node.value === true ? ALWAYS : NEVER, isFalse: node.value === false ? ALWAYS : NEVER };
    case "unary":
      return negated(readLogic(context, node.operand));
    case "binary":
      return readBinary(context, node);
    case "interval":
      return guarded(context, readInterval(context, node), node.low, node.item, node.high);
    case "call":
      return guarded(context, readCheck(context, node));
    case "builtin":
      return readBuiltin(context, node);
    default:
      return readStored(context, node);
  }
}

function negated({ isTrue, isFalse }: Outcomes): Outcomes {
  return { isTrue: isFalse, isFalse: isTrue };
}

/** A test that is UNKNOWN where one of these operands has no value. */
function guarded(context: Context, test: Formula, ...operands: Expression[]): Outcomes {
  const guard = and(...operands.map((operand) => guardOf(context, operand)));
  return { isTrue: and(guard, test), isFalse: and(guard, not(test)) };
}

/** A logical value that is read, such as an attribute, and not worked out. */
function readStored(context: Context, node: Expression): Outcomes {
  const isTrue = readHasValue(context, node, "true");
  if (baseOf(node.type).kind === "boolean") return guarded(context, isTrue, node);
  return { isTrue, isFalse: readHasValue(context, node, "false") };
}

function readBuiltin(context: Context, node: ExpressionOf<"builtin">): Outcomes {
  const [first = node, second = node] = node.args;
  switch (node.name) {
    case "EXISTS":
      return guarded(context, readExistence(context, first));
    case "ODD":
      return guarded(context, readRelation(context, first, "be", "odd"), first);
    case "VALUE_IN":
      return guarded(context, readRelation(context, second, "be", "equal to one of {1}", first), first, second);
    case "VALUE_UNIQUE":
      return guarded(context, readRelation(context, first, "be", "free of equal members"), first);
    default:
      return readStored(context, node);
  }
}

function readBinary(context: Context, node: ExpressionOf<"binary">): Outcomes {
  const { operator, left, right } = node;
  switch (operator) {
    case "AND":
    case "OR": {
      const [a, b] = [readLogic(context, left), readLogic(context, right)];
      const [ofTrue, ofFalse] = operator === "AND" ? [and, or] : [or, and];
      return { isTrue: ofTrue(a.isTrue, b.isTrue), isFalse: ofFalse(a.isFalse, b.isFalse) };
    }
    case "XOR":
      return readXor(context, chainOfXor(node));
    case "IN": {
      const typed = argumentOf(right, "TYPEOF");
      if (typed !== undefined) return guarded(context, readTypeTest(context, left, typed));
      return guarded(context, readMembership(context, left, right), left, right);
    }
    case "LIKE":
      return guarded(context, readRelation(context, left, "match", "the pattern {1}", right), left, right);
    case "=":
    case "<>":
      if (isTest(left) || isTest(right)) return readAgreement(context, node);
      return guarded(context, readComparison(context, left, operator, right), left, right);
    case "<":
    case "<=":
    case ">":
    case ">=":
    case ":=:":
    case ":<>:":
      return guarded(context, readComparison(context, left, operator, right), left, right);
    default:
      throw new Unwordable();
  }
}

function chainOfXor(node: Expression): Expression[] {
  return node.kind === "binary" && node.operator === "XOR" ? [node.left, node.right].flatMap(chainOfXor) : [node];
}

function readXor(context: Context, operands: readonly Expression[]): Outcomes {
  const outcomes = operands.map((operand) => readLogic(context, operand));
  const areKnown = and(...outcomes.map(({ isTrue, isFalse }) => simplify(or(isTrue, isFalse))));
  const truths = outcomes.map(({ isTrue }) => isTrue);
  return { isTrue: and(areKnown, parity(truths, true)), isFalse: and(areKnown, parity(truths, false)) };
}

/** A logical value that is worked out, and so has no name to be called by. */
function isTest(node: Expression): boolean {
  const isComputed =
    ["unary", "binary", "interval", "call"].includes(node.kind) || argumentOf(node, "EXISTS") !== undefined;
  return isComputed && shapeOf(node.type) === "logical";
}

/** `a = b` of logical values. UNKNOWN is a value here: it equals itself, and neither of the others. */
function readAgreement(context: Context, { operator, left, right }: ExpressionOf<"binary">): Outcomes {
  const [a, b] = [readLogic(context, left), readLogic(context, right)];
  const agree = simplify(and(parity([a.isTrue, b.isTrue], false), parity([a.isFalse, b.isFalse], false)));
  const stored = [left, right].filter((side) => !isTest(side));
  return guarded(context, operator === "=" ? agree : not(agree), ...stored);
}
