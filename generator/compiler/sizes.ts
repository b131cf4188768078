import { constantNumber } from "../../express/schema/constant-value.js";
import type { Expression } from "../../express/schema/expressions.js";
import { INTEGER } from "../../express/schema/types.js";
import { queryArguments } from "./aggregates.js";
import { CompileError, member, nothing, type Code } from "./code.js";
import { firstIndexOf, peek } from "./coerce.js";
import type { Context } from "./context.js";
import { compileUncopied } from "./expression.js";
import { countedQuery } from "./quantifiers.js";
import { compileTypeCount } from "./type-tests.js";

/** SIZEOF. */
export function compileSize(context: Context, node: Expression, argument: Expression): Code {
  const query = countedQuery(node);
  if (query === undefined)
    return (
      compileTypeCount(context, argument) ??
      sizeOf(context, peek(context, compileUncopied(context, argument), argument))
    );
  const args = queryArguments(context, query);
  return args === undefined ? nothing(INTEGER) : context.call("count", args, INTEGER);
}

function sizeOf(context: Context, items: Code): Code {
  return items.isArray && !items.maybe
    ? member(items, "length", INTEGER, false)
    : context.call("sizeOf", [items], INTEGER);
}

/** For an ARRAY the bounds are the indices. */
export function compileBound(
  context: Context,
  name: "HIBOUND" | "HIINDEX" | "LOBOUND" | "LOINDEX",
  { at }: Expression,
  argument: Expression,
): Code {
  const items = peek(context, compileUncopied(context, argument), argument);
  const { collection, lower, upper } = items.type;
  const isHigh = name === "HIBOUND" || name === "HIINDEX";
  if (name === "HIINDEX" || name === "LOINDEX" || collection === "array") {
    const first = firstIndexOf(items.type);
    if (isHigh && first === 1) return sizeOf(context, items);
    return context.call(
      isHigh ? "hiIndex" : "loIndex",
      [items, ...(typeof first === "number" ? [String(first)] : [])],
      INTEGER,
    );
  }
  const bound = isHigh ? upper : lower;
  const isPassedIn =
    bound === undefined && argument.kind === "variable" && argument.variable.role.endsWith("parameter");
  const isOfSeveral = bound === undefined && collection === "aggregate" && !items.type.isInitializer;
  const value = bound === undefined ? (isHigh ? undefined : 0) : constantNumber(bound);
  if (isPassedIn || isOfSeveral || (bound !== undefined && bound.kind !== "indeterminate" && value === undefined)) {
    throw new CompileError(
      at,
      `cannot compile ${name} of a ${collection.toUpperCase()} whose declared bound is not a constant known here`,
    );
  }
  return context.call("boundOf", [items, String(value)], INTEGER);
}
