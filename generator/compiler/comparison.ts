import type { Enumeration } from "../../express/schema/declarations.js";
import type { ComparisonOperator, Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { baseOf, BOOLEAN, GENERIC, INTEGER, LOGICAL, shapeOf, STRING, TYPE_NAME } from "../../express/schema/types.js";
import type { Type } from "../../express/schema/types.js";
import { CompileError, infix, Precedence, type Code } from "./code.js";
import { coerce, open, toGeneric } from "./coerce.js";
import { comparands, requireComparable } from "./comparands.js";
import type { Context } from "./context.js";
import { holdsEnumeration, isUnordered, withOrderMarked, withUnorderedItems } from "./describe.js";
import { compileUncopied } from "./expression.js";
import { strictEquality } from "./strict-equality.js";

const EQUALITIES = { "=": "deepEqual", "<>": "notDeepEqual", ":=:": "same", ":<>:": "notSame" } as const;
const ORDERINGS = { "<": "less", "<=": "lessOrEqual", ">": "greater", ">=": "greaterOrEqual" } as const;

/** Clauses 12.2.1 and 12.2.2. */
export function compileComparison(
  context: Context,
  node: ExpressionOf<"binary">,
  operator: ComparisonOperator,
  isTruthOnly = false,
): Code {
  const [left, right] = [compileUncopied(context, node.left), compileUncopied(context, node.right)];
  requireComparable(left.type, right.type, node);
  if (operator === "=" || operator === "<>" || operator === ":=:" || operator === ":<>:") {
    return compileEquality(context, [node.left, node.right], [left, right], operator, isTruthOnly);
  }
  if ([left, right].some(({ type }) => shapeOf(type) === "aggregate")) {
    if (operator === "<" || operator === ">")
      throw new CompileError(node.at, `aggregates cannot be compared with ${operator}`);
    const sets = [left, right].map((code) => withUnorderedItems(context, open(context, code, node)));
    return context.call("isSubset", operator === "<=" ? sets : sets.reverse(), LOGICAL, false);
  }
  if ([left, right].every(isDefiniteNumber)) return infix(left, operator, right, Precedence.relation, BOOLEAN);
  return context.call(ORDERINGS[operator], ranked(context, [left, right], node), LOGICAL, false);
}

function isDefiniteNumber({ type, maybe }: Code): boolean {
  return !maybe && shapeOf(type) === "number";
}

/** Enumeration items and logical values are ordered by their place, not by their spelling. */
function ranked(context: Context, operands: readonly Code[], { at }: Expression): readonly Code[] {
  const bases = operands.map(({ type }) => baseOf(type));
  if (bases.some(({ kind }) => kind === "entity")) throw new CompileError(at, "entities have no order");
  const enumeration = bases.find((base): base is Enumeration => base.kind === "enumeration");
  const order =
    enumeration?.items ?? (bases.some((base) => shapeOf(base) === "logical") ? [false, "UNKNOWN", true] : undefined);
  if (order !== undefined)
    return operands.map((code) => context.call("ordinal", [code, JSON.stringify(order)], INTEGER));
  if (!bases.every((base) => base.kind === "generic" || holdsEnumeration(base))) return operands;
  return operands.map((code) => context.call("rank", [toGeneric(context, code, { at }, false)], GENERIC));
}

export function compileEquality(
  context: Context,
  nodes: readonly Expression[],
  [a, b]: readonly [Code, Code],
  operator: keyof typeof EQUALITIES,
  isTruthOnly = false,
): Code {
  const [node] = nodes;
  const fold = (code: Code, other: Code, { at }: Expression): Code =>
    other.type === TYPE_NAME && code.type !== TYPE_NAME
      ? context.call("upperCase", [coerce(context, code, STRING, { at })], STRING)
      : code;
  const pair = node === undefined ? ([a, b] as const) : ([fold(a, b, node), fold(b, a, node)] as const);
  const isEqual = operator === "=" || operator === ":=:";
  const strict = strictEquality(context, nodes, pair, { isEqual, isTruthOnly });
  if (strict !== undefined) return strict;
  if (pair.every(({ type }) => isPlain(type)))
    return context.call(isEqual ? "equal" : "notEqual", pair, LOGICAL, false);
  const operands = node === undefined ? pair : comparands(context, pair, node);
  if ((operator === "=" || operator === "<>") && pair.some(({ type }) => isUnordered(type))) {
    const helper = isEqual ? "equalInAnyOrder" : "notEqualInAnyOrder";
    return context.call(
      helper,
      operands.map((code) => withUnorderedItems(context, code)),
      LOGICAL,
      false,
    );
  }
  return context.call(
    EQUALITIES[operator],
    operands.map((code) => withOrderMarked(context, code)),
    LOGICAL,
    false,
  );
}

function isPlain(type: Type): boolean {
  const base = baseOf(type);
  if (base.kind !== "aggregate") return ["number", "string", "enumeration", "logical"].includes(shapeOf(type));
  return base.collection !== "set" && base.collection !== "bag" && shapeOf(base.element) === "number";
}

/** Clause 12.2.4. */
export function compileInterval(context: Context, node: ExpressionOf<"interval">): Code {
  const [low, item, high] = [
    compileUncopied(context, node.low),
    compileUncopied(context, node.item),
    compileUncopied(context, node.high),
  ];
  for (const bound of [low, high]) requireComparable(bound.type, item.type, node);
  if ([low, item, high].every(isDefiniteNumber)) {
    const lower = infix(low, node.lowOperator, item, Precedence.relation, BOOLEAN);
    return infix(
      lower,
      "&&",
      infix(item, node.highOperator, high, Precedence.relation, BOOLEAN),
      Precedence.and,
      BOOLEAN,
    );
  }
  const [first = low, second = item, third = high] = ranked(context, [low, item, high], node);
  return context.call(
    "interval",
    [first, `"${node.lowOperator}"`, second, `"${node.highOperator}"`, third],
    LOGICAL,
    false,
  );
}
