import { constantNumber } from "../../../express/schema/constant-value.js";
import type { BinaryOperator, Expression, ExpressionOf } from "../../../express/schema/expressions.js";
import { shapeOf } from "../../../express/schema/types.js";
import { Unwordable } from "../english.js";
import { template, type Term } from "../terms.js";

type Wordings = Partial<Record<BinaryOperator, string>>;

const ON_NUMBERS: Wordings = {
  "+": "{1} plus {2}",
  "-": "{1} minus {2}",
  "*": "{1} times {2}",
  "/": "{1} divided by {2}",
  "**": "{1} to the power of {2}",
  DIV: "the whole part of {1} divided by {2}",
  MOD: "the remainder of {1} divided by {2}",
};
const ON_AGGREGATES: Wordings = {
  "+": "the union of {1} and {2}",
  "-": "{1} without {2}",
  "*": "the overlap of {1} and {2}",
};
const ON_TEXT: Wordings = { "+": "{1} followed by {2}" };

/** An operator that gives a value other than a logical one. */
export function readOperation(node: ExpressionOf<"unary" | "binary">, read: (node: Expression) => Term): Term {
  const operation = (text: string, ...operands: Expression[]): Term => ({
    ...template(text, ...operands.map(read).map(bracketed)),
    isArithmetic: true,
  });
  if (node.kind === "unary") {
    if (node.operator === "NOT") throw new Unwordable();
    return node.operator === "+" ? read(node.operand) : operation("the negative of {1}", node.operand);
  }
  const { operator, left, right } = node;
  if (operator === "||" && hasNoValues(left)) return read(right);
  const shape = shapeOf(node.type);
  if (shape === "number") {
    if (operator === "/" && constantNumber(right) === 2) return operation("half of {1}", left);
    if (operator === "*" && constantNumber(left) === 2) return operation("twice {1}", right);
    if (operator === "*" && constantNumber(right) === 2) return operation("twice {1}", left);
  }
  const text = (shape === "number" ? ON_NUMBERS : shape === "aggregate" ? ON_AGGREGATES : ON_TEXT)[operator];
  if (text === undefined) throw new Unwordable();
  return operation(text, left, right);
}

/** English has no precedence of operators. */
function bracketed(term: Term): Term {
  return term.kind === "template" && term.isArithmetic ? template("({1})", term) : term;
}

/** The constructors of supertypes without attributes, which add nothing to the one that follows them. */
function hasNoValues(node: Expression): boolean {
  if (node.kind === "binary") return node.operator === "||" && hasNoValues(node.left) && hasNoValues(node.right);
  return node.kind === "construct" && node.args.length === 0;
}
