import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate, isAlwaysAggregate, isElementFor } from "../../express/schema/type-relations.js";
import {
  aggregateOf,
  baseOf,
  GENERIC,
  INTEGER,
  shapeOf,
  type AggregateType,
  type Type,
} from "../../express/schema/types.js";
import { atom, isNothing, nothing, type Code } from "./code.js";
import { asOneAggregate, coerce, open } from "./coerce.js";
import type { Context } from "./context.js";
import { innermost, withUnorderedItems } from "./describe.js";
import { compileUncopied, compileAs } from "./expression.js";
import { compileLogical, TRUTH } from "./logic.js";
import { canBeMoreSpecific } from "./original-types.js";
import { holdsLiterals } from "./strict-equality.js";

/** Clause 12.9. Each item goes straight to the element type of `to`, so that it keeps its own tag in a select. */
export function compileInitializer(context: Context, { items }: ExpressionOf<"aggregate">, to: Type): Code {
  const { element, collection } = asAggregate(to) ?? aggregateOf("aggregate", GENERIC);
  const cannotRepeat = items.length <= 1 && items.every(({ times }) => times === undefined);
  const type = aggregateOf(collection === "set" && cannotRepeat ? "set" : "aggregate", element);
  const runs: (Code | string[])[] = [];
  for (const { value, times } of items) {
    const item = compileAs(context, value, element);
    const last = runs.at(-1);
    if (times !== undefined) runs.push(context.call("repeat", [item, compileAs(context, times, INTEGER)], type));
    else if (Array.isArray(last)) last.push(item.text);
    else runs.push([item.text]);
  }
  const [first = atom("[]", type, false), ...others] = runs.map((run) =>
    Array.isArray(run) ? atom(`[${run.join(", ")}]`, type, false) : run,
  );
  const whole = others.reduce((left, right) => context.call("concat", [left, right], type), first);
  return items.length > 1 && canDifferInItems(element) ? asOneAggregate(context, whole) : whole;
}

/** Whether two aggregates of this type can be arrays of different types to TypeScript. */
function canDifferInItems(type: Type): boolean {
  return shapeOf(type) === "aggregate" && ["entity", "select", "generic"].includes(shapeOf(innermost(type)));
}

/** The source and the test of a QUERY, as the arguments of a helper; nothing where the source is `?`. */
export function queryArguments(
  context: Context,
  { source, variable, condition }: ExpressionOf<"query">,
): [Code, string] | undefined {
  const items = open(context, compileUncopied(context, source), source);
  const test = context.withName(variable.name, (name) => {
    context.locals.set(variable, name);
    context.definite.add(variable);
    if (canBeMoreSpecific(context, source)) context.widenedItems.add(variable);
    if (holdsLiterals(source)) context.narrowing.untrack([name]);
    return `(${name}) => ${context.narrowing.inCallback(name, () => compileLogical(context, condition, TRUTH)).text}`;
  });
  return isNothing(items) ? undefined : [items, test];
}

/** Clause 12.6.7. */
export function compileQuery(context: Context, node: ExpressionOf<"query">): Code {
  const args = queryArguments(context, node);
  const helper = asAggregate(node.type)?.collection === "array" ? "queryArray" : "query";
  return args === undefined ? nothing(node.type) : context.call(helper, args, node.type);
}

/** An operand of `+` or `-` as an aggregate of `element`: itself, or a list of the one element that it is. */
export function compileAddend(context: Context, node: Expression, to: AggregateType, element: Type = to.element): Code {
  const type = aggregateOf("bag", element);
  // An aggregate of no known kind may turn out to have none, and then takes this operand's.
  const givesKind = to.collection === "aggregate" && !to.isInitializer;
  if (!isElementFor(to, node.type))
    return compileAs(context, node, givesKind ? aggregateOf("aggregate", element) : type);
  const canBeEither =
    node.type.kind === "generic" &&
    !node.type.entityOnly &&
    !["aggregate", "select", "generic", "indeterminate"].includes(shapeOf(to.element));
  if (canBeEither) {
    const items = context.call("asAddend", [compileUncopied(context, node)], aggregateOf("bag", GENERIC));
    return coerce(context, items, type, node);
  }
  const item = compileAs(context, node, element);
  if (isNothing(item)) return nothing(type);
  return item.maybe ? context.call("single", [item], type) : atom(`[${item.text}]`, type, false);
}

/** Clauses 12.6.2 to 12.6.4. */
export function compileAggregateOperation(
  context: Context,
  { operator, left, right, type }: ExpressionOf<"binary">,
): Code {
  const result = baseOf(type) as AggregateType;
  const list = aggregateOf("bag", result.element);
  const [leftAggregate = result, rightAggregate = result] = [asAggregate(left.type), asAggregate(right.type)];
  if (operator === "+") {
    const isPrepended = isAlwaysAggregate(right.type) && isElementFor(rightAggregate, left.type);
    const operands = isPrepended
      ? [compileAddend(context, left, rightAggregate, result.element), compileAs(context, right, list)]
      : [compileAs(context, left, list), compileAddend(context, right, leftAggregate, result.element)];
    if (operands.some(isNothing)) return nothing(type);
    const isOpen = result.collection === "aggregate" && !result.isInitializer;
    if (!isOpen && result.collection !== "set") return context.call("concat", operands, type);
    return context.call(
      isOpen ? "combine" : "union",
      operands.map((each) => withUnorderedItems(context, each)),
      type,
    );
  }
  const own = coerce(context, compileUncopied(context, left), list, left);
  const isElement = operator === "-" && isElementFor(leftAggregate, right.type);
  const otherElement = isElement ? right.type : rightAggregate.element;
  // Narrowing an entity that cannot be in the aggregate would make the whole result `?`.
  const element =
    ["entity", "select"].includes(shapeOf(otherElement)) &&
    ["entity", "select", "generic"].includes(shapeOf(result.element))
      ? otherElement
      : result.element;
  const other = isElement
    ? compileAddend(context, right, leftAggregate, element)
    : compileAs(context, right, aggregateOf("bag", element));
  if (isNothing(own) || isNothing(other)) return nothing(type);
  return context.call(
    operator === "*" ? "intersection" : "difference",
    [own, other].map((each) => withUnorderedItems(context, each)),
    type,
  );
}
