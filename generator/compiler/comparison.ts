import type { Enumeration } from "../../express/schema/declarations.js";
import type { ComparisonOperator, Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate } from "../../express/schema/type-relations.js";
import {
  aggregateOf,
  baseOf,
  BOOLEAN,
  describeType,
  GENERIC,
  INTEGER,
  LOGICAL,
  shapeOf,
  STRING,
  TYPE_NAME,
  type Type,
} from "../../express/schema/types.js";
import { CompileError, infix, isNothing, Precedence, type Code } from "./code.js";
import { coerce, open, peek, toGeneric } from "./coerce.js";
import type { Context } from "./context.js";
import { holdsEnumeration, holdsUnordered, innermost, withUnorderedItems } from "./describe.js";
import { borrow } from "./expression.js";
import { compileTypeTest } from "./type-tests.js";

const EQUALITIES = { "=": "deepEqual", "<>": "notDeepEqual", ":=:": "same", ":<>:": "notSame" } as const;
const ORDERINGS = { "<": "less", "<=": "lessOrEqual", ">": "greater", ">=": "greaterOrEqual" } as const;
const SELF_ATTRIBUTE = /^self\.[\w$]+$/;

/** Clauses 12.2.1 and 12.2.2. */
export function compileComparison(context: Context, node: ExpressionOf<"binary">, operator: ComparisonOperator): Code {
  const [left, right] = [borrow(context, node.left), borrow(context, node.right)];
  requireComparable(left.type, right.type, node);
  if (operator === "=" || operator === "<>" || operator === ":=:" || operator === ":<>:") {
    return compileEquality(context, [node.left, node.right], [left, right], operator);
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

/** Comparing a string with a number would give the same verdict on every model. */
function requireComparable(left: Type, right: Type, { at }: Expression): void {
  const shapes = [shapeOf(left), shapeOf(right)];
  if (shapes[0] === shapes[1] || shapes.some((shape) => ["select", "generic", "indeterminate"].includes(shape))) return;
  throw new CompileError(at, `${describeType(left)} cannot be compared with ${describeType(right)}`);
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

/** Operands for a test of equality. A select does not show that it holds a SET, or of which enumeration an item is. */
export function comparands(context: Context, operands: readonly Code[], { at }: Expression): Code[] {
  const isOpen = operands.some(({ type }) => ["select", "generic"].includes(shapeOf(innermost(type))));
  const describe = (code: Code): Code => {
    const base = baseOf(code.type);
    if (base.kind !== "aggregate") return toGeneric(context, code, { at }, false);
    return coerce(context, code, aggregateOf("aggregate", GENERIC), { at });
  };
  return operands.map((code) => {
    const inner = innermost(code.type);
    return isOpen && (holdsEnumeration(inner) || holdsUnordered(inner)) ? describe(code) : code;
  });
}

export function compileEquality(
  context: Context,
  nodes: readonly Expression[],
  [a, b]: readonly [Code, Code],
  operator: keyof typeof EQUALITIES,
): Code {
  const fold = (code: Code, other: Code, { at }: Expression): Code =>
    other.type === TYPE_NAME && code.type !== TYPE_NAME
      ? context.call("upperCase", [coerce(context, code, STRING, { at })], STRING)
      : code;
  const [left, right] = nodes[0] === undefined ? [a, b] : [fold(a, b, nodes[0]), fold(b, a, nodes[0])];
  const isEqual = operator === "=" || operator === ":=:";
  if (!isStrictlyComparable(context, nodes, left, right)) {
    if (isPlain(left.type) && isPlain(right.type))
      return context.call(isEqual ? "equal" : "notEqual", [left, right], LOGICAL, false);
    return context.call(
      EQUALITIES[operator],
      [
        ...(nodes[0] === undefined ? [left, right] : comparands(context, [left, right], nodes[0])),
        ...unorderedArgument([left.type, right.type]),
      ],
      LOGICAL,
      false,
    );
  }
  const code = infix(left, isEqual ? "===" : "!==", right, Precedence.equality, BOOLEAN);
  const facts = new Map(right.isLiteral && SELF_ATTRIBUTE.test(left.text) ? [[left.text, right.text]] : []);
  return { ...code, [isEqual ? "whenTrue" : "whenFalse"]: facts };
}

function isPlain(type: Type): boolean {
  const base = baseOf(type);
  if (base.kind !== "aggregate") return ["number", "string", "enumeration", "logical"].includes(shapeOf(type));
  return base.collection !== "set" && base.collection !== "bag" && shapeOf(base.element) === "number";
}

function isStrictlyComparable(context: Context, nodes: readonly Expression[], left: Code, right: Code): boolean {
  const shape = shapeOf(left.type);
  if (shape !== shapeOf(right.type) || (left.isLiteral && right.isLiteral)) return false;
  if (shape === "enumeration" ? baseOf(left.type) !== baseOf(right.type) : shape !== "number" && shape !== "string")
    return false;
  if ([left, right].some((code) => code.maybe && !context.facts.has(code.text))) return false;
  if (shape === "enumeration" && !nodes.every((node) => keepsItsType(context, node))) return false;
  return [left, right]
    .map(
      (code) =>
        code.isLiteral === true ||
        code.text.endsWith(")") ||
        context.mayCompare(code.text, right.isLiteral ? right.text : undefined),
    )
    .every(Boolean);
}

/** Whether TypeScript sees the whole enumeration here, and not just the item last assigned. */
function keepsItsType(context: Context, node: Expression): boolean {
  return node.kind === "variable"
    ? !context.assigned.has(node.variable)
    : ["item", "attribute", "self"].includes(node.kind);
}

/** For `EXISTS(x)`: what holds where it is true. */
export function existence(code: Code): Pick<Code, "whenTrue"> {
  return SELF_ATTRIBUTE.test(code.text) ? { whenTrue: new Map([[code.text, true]]) } : {};
}

/** Tells the runtime at which levels of an aggregate the order does not count. */
export function unorderedArgument(types: readonly Type[]): string[] {
  const levels = (each: readonly Type[]): boolean[] => {
    const aggregates = each.map(baseOf).filter((base) => base.kind === "aggregate");
    if (aggregates.length === 0) return [];
    return [
      aggregates.some(({ collection }) => collection === "set" || collection === "bag"),
      ...levels(aggregates.map(({ element }) => element)),
    ];
  };
  return levels(types).includes(true) ? [JSON.stringify(levels(types))] : [];
}

/** Clause 12.2.3. */
export function compileMembership(context: Context, node: ExpressionOf<"binary">): Code {
  const typeTest = compileTypeTest(context, node);
  if (typeTest !== undefined) return typeTest;
  const value = borrow(context, node.left);
  const items = peek(context, borrow(context, node.right), node.right);
  requireComparable(value.type, asAggregate(node.right.type)?.element ?? value.type, node);
  const folded = value.type === TYPE_NAME && !isNothing(items) && shapeOf(items.type.element) === "string";
  const candidates = folded ? context.call("mapItems", [items, context.helper("upperCase")], items.type) : items;
  return context.call(
    "isIn",
    [
      ...comparands(context, [value, candidates], node),
      ...unorderedArgument([value.type, asAggregate(node.right.type)?.element ?? GENERIC]),
    ],
    LOGICAL,
    false,
  );
}

/** Clause 12.2.4. */
export function compileInterval(context: Context, node: ExpressionOf<"interval">): Code {
  const [low, item, high] = [borrow(context, node.low), borrow(context, node.item), borrow(context, node.high)];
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
