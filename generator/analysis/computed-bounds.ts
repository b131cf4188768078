import { constantNumber } from "../../express/schema/constant-value.js";
import type { Attribute, Variable } from "../../express/schema/declarations.js";
import type { BinaryOperator, Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { aggregateOf, baseOf, INTEGER, LOGICAL, type AggregateType, type Type } from "../../express/schema/types.js";
import { descendants } from "../../express/schema/walk.js";

function binary(left: Expression, operator: BinaryOperator, right: Expression, type = LOGICAL): Expression {
  return { kind: "binary", at: left.at, operator, left, right, type };
}

function measure(name: ExpressionOf<"builtin">["name"], value: Expression): Expression {
  return { kind: "builtin", at: value.at, name, args: [value], type: INTEGER };
}

function integer(value: number, { at }: Expression): Expression {
  return { kind: "number", at, value, integer: true, type: INTEGER };
}

function isComputed(bound: Expression | undefined): bound is Expression {
  return bound !== undefined && bound.kind !== "indeterminate" && constantNumber(bound) === undefined;
}

/** The bounds and widths of an attribute that descriptors cannot hold, such as `LIST [1:count]`, as one rule. */
export function computedBoundsOf(attribute: Attribute): Expression | undefined {
  const { at, owner, type, kind } = attribute;
  if (kind === "derived") return undefined;
  const target: Expression = { kind: "self", at, type: owner };
  return conjunction(
    conditions({ kind: "attribute", at, target, candidates: [{ entity: owner, attribute }], type }, type),
  );
}

function conjunction([first, ...others]: readonly Expression[]): Expression | undefined {
  return first && others.reduce((left, right) => binary(left, "AND", right), first);
}

function conditions(value: Expression, type: Type): Expression[] {
  const base = baseOf(type);
  if (base.kind === "aggregate") {
    // Inside a defined type SELF is the value, and here it is the instance.
    const bounds = [base.lower, base.upper].flatMap((bound) => bound ?? []);
    const isEvaluable = type === base || !descendants(bounds).some(({ kind }) => kind === "self");
    return [...(isEvaluable ? sizeConditions(value, base) : []), ...itemConditions(value, base)];
  }
  if ((base.kind !== "string" && base.kind !== "binary") || !isComputed(base.width)) return [];
  return [binary(measure(base.kind === "string" ? "LENGTH" : "BLENGTH", value), base.fixed ? "=" : "<=", base.width)];
}

function sizeConditions(value: Expression, { collection, lower, upper }: AggregateType): Expression[] {
  const size = measure("SIZEOF", value);
  if (collection !== "array")
    return [
      ...(isComputed(lower) ? [binary(size, ">=", lower)] : []),
      ...(isComputed(upper) ? [binary(size, "<=", upper)] : []),
    ];
  if (lower === undefined || upper === undefined || ![lower, upper].some(isComputed)) return [];
  return [binary(size, "=", binary(binary(upper, "-", lower, INTEGER), "+", integer(1, value), INTEGER))];
}

function itemConditions(source: Expression, { element }: AggregateType): Expression[] {
  const { at } = source;
  const variable: Variable = { kind: "variable", name: "item", at, role: "element", type: element, initial: undefined };
  const operand = conjunction(conditions({ kind: "variable", at, variable, type: element }, element));
  if (operand === undefined) return [];
  const condition: Expression = { kind: "unary", at, operator: "NOT", operand, type: LOGICAL };
  const offenders: Expression = { kind: "query", at, variable, source, condition, type: aggregateOf("bag", element) };
  return [binary(measure("SIZEOF", offenders), "=", integer(0, source))];
}
