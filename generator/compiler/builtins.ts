import { roleNamed } from "../../express/schema/attributes.js";
import type { BuiltinName } from "../../express/schema/builtins.js";
import { constantString } from "../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { BINARY, BOOLEAN, INTEGER, LOGICAL, REAL, STRING, type Type } from "../../express/schema/types.js";
import { descendants } from "../../express/schema/walk.js";
import { normalised } from "../analysis/normalised.js";
import { quoted } from "../printing/text.js";
import { coalesce, isNothing, type Code } from "./code.js";
import { asOneAggregate } from "./coerce.js";
import type { Context, Helper } from "./context.js";
import { compileAs, compileUncopied } from "./expression.js";
import { compileValueSearch } from "./membership.js";
import { withTypeName } from "./original-types.js";
import { compileBound, compileSize } from "./sizes.js";

/** Those that are one helper on arguments of fixed types. */
const SIMPLE = {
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
} as const satisfies Partial<Record<BuiltinName, readonly [Helper, ...Type[]]>>;

/** Clause 15. */
export function compileBuiltin(context: Context, node: ExpressionOf<"builtin">): Code {
  const { name, args, type } = node;
  const [first = node, second = node] = args;
  switch (name) {
    case "EXISTS":
      return compileExists(context, first);
    case "NVL":
      return compileFallback(context, first, second, type);
    case "SIZEOF":
      return compileSize(context, node, first);
    case "HIBOUND":
    case "HIINDEX":
    case "LOBOUND":
    case "LOINDEX":
      return compileBound(context, name, node, first);
    case "TYPEOF":
      return { ...context.call("typeOf", [withTypeName(context, first)], type, false), isArray: true };
    case "ROLESOF":
      return context.call("rolesOf", [compileUncopied(context, first)], type);
    case "USEDIN":
      return compileUsedIn(context, first, second, type);
    case "VALUE_IN":
      return compileValueSearch(context, first, second);
    case "VALUE_UNIQUE":
      return compileValueSearch(context, first);
    default: {
      // A built-in that has neither a case nor an entry is a type error here.
      const [helper, ...parameters] = SIMPLE[name satisfies keyof typeof SIMPLE];
      const values = args.map((each, index) => compileAs(context, each, parameters[index] ?? each.type));
      return context.call(helper, values, type, type !== LOGICAL);
    }
  }
}

export function compileExists(context: Context, node: Expression): Code {
  const value = compileUncopied(context, node);
  const test = context.call("exists", [value], BOOLEAN, false);
  return value.reference === undefined ? test : { ...test, whenTrue: new Map([[value.reference.path, {}]]) };
}

function compileFallback(context: Context, value: Expression, fallback: Expression, type: Type): Code {
  const [left, right] = [compileAs(context, value, type), compileAs(context, fallback, type)];
  if (!left.maybe) return left;
  // TypeScript knows a reference to be `undefined` after `??`, and would refuse to read from it there.
  const narrowed = new Set(referencesIn(value).map((each) => normalised([each])));
  const isReadAgain = !isNothing(left) && descendants([fallback]).some((each) => narrowed.has(normalised([each])));
  return asOneAggregate(context, coalesce(isReadAgain ? context.call("widen", [left], type) : left, right, type));
}

/** The variables and attributes that `??` after the expression can narrow. */
function referencesIn(node: Expression): Expression[] {
  if (node.kind === "builtin") return node.name === "NVL" ? node.args.flatMap(referencesIn) : [];
  if (node.kind === "group") return referencesIn(node.target);
  if (node.kind === "attribute") return [node, ...referencesIn(node.target)];
  return node.kind === "variable" ? [node] : [];
}

function compileUsedIn(context: Context, target: Expression, roleName: Expression, type: Type): Code {
  const { schema, names } = context.program;
  const role = roleNamed(schema.qualified, constantString(roleName) ?? "");
  const instance = compileUncopied(context, target);
  if (role === undefined) return context.call("usedIn", [instance, compileAs(context, roleName, STRING)], type);
  return context.call(
    "usedBy",
    [instance, quoted(names.declared(role.entity)), quoted(names.key(role.attribute))],
    type,
  );
}
