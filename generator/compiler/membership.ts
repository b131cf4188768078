import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate } from "../../express/schema/type-relations.js";
import { LOGICAL, shapeOf, TYPE_NAME } from "../../express/schema/types.js";
import { isNothing, type Code } from "./code.js";
import { peek } from "./coerce.js";
import { comparands, requireComparable } from "./comparands.js";
import type { Context } from "./context.js";
import { withOrderMarked, withUnorderedItems } from "./describe.js";
import { compileUncopied } from "./expression.js";
import { compileTypeTest } from "./type-tests.js";

/** Clause 12.2.3. */
export function compileMembership(context: Context, node: ExpressionOf<"binary">): Code {
  const typeTest = compileTypeTest(context, node);
  if (typeTest !== undefined) return typeTest;
  const value = compileUncopied(context, node.left);
  const items = peek(context, compileUncopied(context, node.right), node.right);
  requireComparable(value.type, asAggregate(node.right.type)?.element ?? value.type, node);
  const folded = value.type === TYPE_NAME && !isNothing(items) && shapeOf(items.type.element) === "string";
  const candidates = folded ? context.call("mapItems", [items, context.helper("upperCase")], items.type) : items;
  const [sought = value, among = candidates] = comparands(context, [value, candidates], node);
  return context.call("isIn", [withOrderMarked(context, sought), withUnorderedItems(context, among)], LOGICAL, false);
}

/** VALUE_IN (clause 15.28), or without a `value` VALUE_UNIQUE (15.29). */
export function compileValueSearch(context: Context, aggregate: Expression, value?: Expression): Code {
  const items = peek(context, compileUncopied(context, aggregate), aggregate);
  const operands = value === undefined ? [items] : [items, compileUncopied(context, value)];
  const [among = items, ...sought] = comparands(context, operands, aggregate);
  const args = [withUnorderedItems(context, among), ...sought.map((code) => withOrderMarked(context, code))];
  return context.call(value === undefined ? "valueUnique" : "valueIn", args, LOGICAL, false);
}
