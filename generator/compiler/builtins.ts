import { roleNamed } from "../../express/schema/attributes.js";
import type { BuiltinName } from "../../express/schema/builtins.js";
import { constantNumber, constantString } from "../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate } from "../../express/schema/type-relations.js";
import { BINARY, BOOLEAN, INTEGER, LOGICAL, REAL, STRING, type Type } from "../../express/schema/types.js";
import { quoted } from "../printing/text.js";
import { queryArguments } from "./aggregates.js";
import { coalesce, CompileError, isNothing, member, nothing, type Code } from "./code.js";
import { asOneAggregate, firstIndexOf, peek } from "./coerce.js";
import { comparands, existence, unorderedArgument } from "./comparison.js";
import type { Context, Helper } from "./context.js";
import { borrow, compileAs } from "./expression.js";
import { withTypeName } from "./original-types.js";
import { compileTypeCount } from "./type-tests.js";

type Builtin = ExpressionOf<"builtin">;

/** Those that are one helper on arguments of fixed types. */
const SIMPLE: Partial<Record<BuiltinName, readonly [Helper, ...Type[]]>> = {
  ABS: ["abs", REAL],
  ACOS: ["acos", REAL],
  ASIN: ["asin", REAL],
  ATAN: ["atan", REAL, REAL],
  BLENGTH: ["bitLength", BINARY],
  COS: ["cos", REAL],
  EXP: ["exp", REAL],
  FORMAT: ["format", REAL, STRING],
  LENGTH: ["characterCount", STRING],
  LOG: ["log", REAL],
  LOG2: ["log2", REAL],
  LOG10: ["log10", REAL],
  ODD: ["odd", INTEGER],
  SIN: ["sin", REAL],
  SQRT: ["sqrt", REAL],
  TAN: ["tan", REAL],
  VALUE: ["parseNumber", STRING],
};

/** Clause 15. */
export function compileBuiltin(context: Context, node: Builtin): Code {
  const { name, args, type } = node;
  const [first = node, second = node] = args;
  const [helper, ...parameters] = SIMPLE[name] ?? [];
  if (helper !== undefined) {
    return context.call(
      helper,
      args.map((each, index) => compileAs(context, each, parameters[index] ?? each.type)),
      type,
      type !== LOGICAL,
    );
  }
  switch (name) {
    case "EXISTS": {
      const value = borrow(context, first);
      return { ...context.call("exists", [value], BOOLEAN, false), ...existence(value) };
    }
    case "NVL":
      return compileFallback(context, first, second, type);
    case "SIZEOF":
      return compileSize(context, first);
    case "TYPEOF":
      return { ...context.call("typeOf", [withTypeName(context, first)], type, false), isArray: true };
    case "ROLESOF":
      return context.call("rolesOf", [borrow(context, first)], type);
    case "USEDIN":
      return compileUsedIn(context, first, second, type);
    case "VALUE_IN":
    case "VALUE_UNIQUE": {
      const items = peek(context, borrow(context, first), first);
      const operands = comparands(context, name === "VALUE_IN" ? [items, borrow(context, second)] : [items], node);
      return context.call(
        name === "VALUE_IN" ? "valueIn" : "valueUnique",
        [...operands, ...unorderedArgument([items.type.element])],
        type,
        false,
      );
    }
    default:
      return compileBound(context, node, first);
  }
}

function compileFallback(context: Context, value: Expression, fallback: Expression, type: Type): Code {
  const [left, right] = [compileAs(context, value, type), compileAs(context, fallback, type)];
  if (!left.maybe) return left;
  // TypeScript knows a reference to be `undefined` after `??`, and would refuse to read from it there.
  const isReadAgain = !isNothing(left) && right.text.includes(left.text.replace(/\?\..*/, ""));
  return asOneAggregate(context, coalesce(isReadAgain ? context.call("widen", [left], type) : left, right, type));
}

function compileSize(context: Context, node: Expression): Code {
  const counted = compileTypeCount(context, node);
  if (counted !== undefined) return counted;
  if (node.kind === "query" && asAggregate(node.type)?.collection !== "array") {
    const args = queryArguments(context, node);
    return args === undefined ? nothing(INTEGER) : context.call("count", args, INTEGER);
  }
  return sizeOf(context, peek(context, borrow(context, node), node));
}

function sizeOf(context: Context, items: Code): Code {
  return items.isArray && !items.maybe
    ? member(items, "length", INTEGER, false)
    : context.call("sizeOf", [items], INTEGER);
}

/** HIINDEX, LOINDEX, HIBOUND and LOBOUND. For an ARRAY the bounds are the indices. */
function compileBound(context: Context, { name, at }: Builtin, argument: Expression): Code {
  const items = peek(context, borrow(context, argument), argument);
  const { collection, lower, upper } = items.type;
  const isHigh = name.startsWith("HI");
  if (name.endsWith("INDEX") || collection === "array") {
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

function compileUsedIn(context: Context, target: Expression, roleName: Expression, type: Type): Code {
  const { schema, names } = context.program;
  const role = roleNamed(schema.qualified, constantString(roleName) ?? "");
  const instance = borrow(context, target);
  if (role === undefined) return context.call("usedIn", [instance, compileAs(context, roleName, STRING)], type);
  return context.call(
    "usedBy",
    [instance, quoted(names.declared(role.entity)), quoted(names.key(role.attribute))],
    type,
  );
}
