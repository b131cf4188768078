import { constantNumber } from "../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate } from "../../express/schema/type-relations.js";
import { LOGICAL } from "../../express/schema/types.js";
import { normalised } from "../analysis/normalised.js";
import { queryArguments } from "./aggregates.js";
import { literal, type Code } from "./code.js";
import type { Context } from "./context.js";
import { logicalNot } from "./logic.js";

/** For the comparisons that ask only whether a count is zero: whether they are TRUE when it is. */
const MEANS_NONE = new Map([
  ["count = 0", true],
  ["count <= 0", true],
  ["count < 1", true],
  ["0 = count", true],
  ["0 >= count", true],
  ["1 > count", true],
  ["count <> 0", false],
  ["count > 0", false],
  ["count >= 1", false],
  ["0 <> count", false],
  ["0 < count", false],
  ["1 <= count", false],
]);

function argumentOfSizeOf(node: Expression): Expression | undefined {
  return node.kind === "builtin" && node.name === "SIZEOF" ? node.args[0] : undefined;
}

/** The QUERY of `SIZEOF(QUERY(…))`, unless it is on an ARRAY, whose size it keeps. */
export function countedQuery(node: Expression): ExpressionOf<"query"> | undefined {
  const query = argumentOfSizeOf(node);
  return query?.kind === "query" && asAggregate(query.type)?.collection !== "array" ? query : undefined;
}

/** A comparison of `SIZEOF(QUERY(…))` that says "none", "some" or "every". */
export function compileQuantifier(
  context: Context,
  { left, operator, right }: ExpressionOf<"binary">,
  isNegated: boolean,
): Code | undefined {
  const query = countedQuery(left) ?? countedQuery(right);
  if (query === undefined) return undefined;
  const call = (helper: "none" | "some" | "every"): Code => {
    const args = queryArguments(context, query);
    return args === undefined ? literal('"UNKNOWN"', LOGICAL) : context.call(helper, args, LOGICAL, false);
  };
  const isCountFirst = countedQuery(left) !== undefined;
  const other = isCountFirst ? right : left;
  const limit = other.kind === "number" ? constantNumber(other) : undefined;
  const meansNone = MEANS_NONE.get(
    isCountFirst ? `count ${operator} ${limit ?? "?"}` : `${limit ?? "?"} ${operator} count`,
  );
  if (meansNone !== undefined) return call(meansNone === isNegated ? "some" : "none");
  const whole = argumentOfSizeOf(other);
  const isOfAll = whole !== undefined && normalised([whole]) === normalised([query.source]);
  if (!isOfAll || (operator !== "=" && operator !== "<>")) return undefined;
  return (operator === "=") === isNegated ? logicalNot(context, call("every")) : call("every");
}
