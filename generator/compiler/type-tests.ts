import { BUILTIN_TYPE_NAMES } from "../../express/schema/builtins.js";
import { constantString } from "../../express/schema/constant-value.js";
import type { Expression, ExpressionOf } from "../../express/schema/expressions.js";
import { BOOLEAN, INTEGER } from "../../express/schema/types.js";
import { quoted } from "../printing/text.js";
import { literal, type Code } from "./code.js";
import type { Context } from "./context.js";
import { withTypeName } from "./original-types.js";
import { typeGuard } from "./type-guards.js";

function subjectOfTypeOf(node: Expression): Expression | undefined {
  return node.kind === "builtin" && node.name === "TYPEOF" ? node.args[0] : undefined;
}

function runtimeName({ program }: Context, text: string): string | undefined {
  const upper = text.toUpperCase();
  const type = program.schema.qualified.get(upper);
  return type === undefined ? (BUILTIN_TYPE_NAMES.has(upper) ? upper : undefined) : program.names.declared(type);
}

/** `'SCHEMA.NAME' IN TYPEOF(value)`. A string that names nothing was warned of, and is in no TYPEOF. */
export function compileTypeTest(context: Context, { left, right }: ExpressionOf<"binary">): Code | undefined {
  const subject = subjectOfTypeOf(right);
  const text = constantString(left);
  if (subject === undefined || text === undefined) return undefined;
  const name = runtimeName(context, text);
  if (name === undefined) return literal("false", BOOLEAN);
  const value = withTypeName(context, subject);
  const type = context.program.schema.qualified.get(text.toUpperCase());
  return type === undefined
    ? context.call("isA", [value, quoted(name)], BOOLEAN, false)
    : typeGuard(context, { ...value, type: subject.type }, type);
}

/** The argument of `SIZEOF(['SCHEMA.A', 'SCHEMA.B'] * TYPEOF(value))`, in either order. */
export function compileTypeCount(context: Context, node: Expression): Code | undefined {
  if (node.kind !== "binary" || node.operator !== "*") return undefined;
  const subject = subjectOfTypeOf(node.left) ?? subjectOfTypeOf(node.right);
  const list = [node.left, node.right].find((side) => side.kind === "aggregate");
  const texts = list?.items.map(({ value, times }) =>
    times === undefined ? constantString(value)?.toUpperCase() : undefined,
  );
  if (subject === undefined || !texts?.every((text) => text !== undefined)) return undefined;
  const names = [...new Set(texts)].flatMap((text) => runtimeName(context, text) ?? []);
  return context.call(
    "countTypes",
    [withTypeName(context, subject), `[${names.map(quoted).join(", ")}]`],
    INTEGER,
    false,
  );
}
