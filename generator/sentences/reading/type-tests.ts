import { BUILTIN_TYPE_NAMES } from "../../../express/schema/builtins.js";
import { constantString } from "../../../express/schema/constant-value.js";
import type { NamedType } from "../../../express/schema/declarations.js";
import type { Expression } from "../../../express/schema/expressions.js";
import { familyOf } from "../../../express/schema/type-relations.js";
import { amountOf, listOf, Unwordable, type Range } from "../english.js";
import { and, literal, NEVER, or, type Formula } from "../formula.js";
import { template, type Term } from "../terms.js";
import { argumentOf, type Context } from "./context.js";
import { readValue } from "./values.js";

interface TypeName {
  readonly name: string;
  readonly declaration?: NamedType;
}

/** None for a string that names no type: as compiled, no value is of it. */
function typesNamed({ schema }: Context, node: Expression): TypeName[] {
  const text = constantString(node)?.toUpperCase();
  if (text === undefined) throw new Unwordable();
  const declaration = schema.qualified.get(text);
  if (declaration !== undefined) return [{ name: declaration.name, declaration }];
  return BUILTIN_TYPE_NAMES.has(text) ? [{ name: text.toLowerCase() }] : [];
}

function testsOf(subject: Term, types: readonly TypeName[]): Formula[] {
  return types.map(({ name }) => literal({ kind: "type", subject, name }));
}

/** `'SCHEMA.NAME' IN TYPEOF(value)`. */
export function readTypeTest(context: Context, name: Expression, value: Expression): Formula {
  return or(...testsOf(readValue(context, value), typesNamed(context, name)));
}

/** That `['SCHEMA.A', 'SCHEMA.B'] * TYPEOF(value)`, in either order, has so many members. `min` is 1 or more. */
export function readTypeCount(context: Context, node: Expression, { min, max }: Range): Formula | undefined {
  if (node.kind !== "binary" || node.operator !== "*") return undefined;
  const value = argumentOf(node.left, "TYPEOF") ?? argumentOf(node.right, "TYPEOF");
  const list = [node.left, node.right].find((side) => side.kind === "aggregate");
  if (value === undefined || list === undefined) return undefined;
  const named = list.items.flatMap((item) => typesNamed(context, item.value));
  const types = [...new Map(named.map((type) => [type.name, type])).values()];
  const subject = readValue(context, value);
  const tests = testsOf(subject, types);
  if (min > types.length) return NEVER;
  if (min === types.length) return and(...tests);
  if (min === 1 && (max >= types.length || areDisjoint(types))) return or(...tests);
  const names = types.map(({ name }) => name);
  const complement = template(`of ${amountOf({ min, max })} of the types ${listOf(names, "and")}`);
  return literal({ kind: "relation", subject, verb: "be", complement });
}

/** Whether no declared entity is of two of them, so that "exactly one" needs no saying. */
function areDisjoint(types: readonly TypeName[]): boolean {
  const families = types.map(({ declaration }) => (declaration?.kind === "entity" ? [...familyOf(declaration)] : []));
  const entities = families.flat();
  return families.every((family) => family.length > 0) && new Set(entities).size === entities.length;
}
