import { declarationsOf, roleNamed } from "../schema/attributes.js";
import { BUILTIN_TYPE_NAMES } from "../schema/builtins.js";
import { constantString } from "../schema/constant-value.js";
import type { Role } from "../schema/declarations.js";
import type { Expression } from "../schema/expressions.js";
import type { Linker } from "./linker.js";
import { didYouMean } from "./suggest.js";

function isTypeOf(expression: Expression): boolean {
  if (expression.kind === "binary")
    return ["+", "-", "*"].includes(expression.operator) && [expression.left, expression.right].some(isTypeOf);
  return expression.kind === "builtin" && expression.name === "TYPEOF";
}

/** Warns of strings that meet a TYPEOF and name no type: such a test can never succeed. */
export function checkTypeNames(linker: Linker, strings: Expression, other: Expression): void {
  if (!isTypeOf(other)) return;
  for (const each of strings.kind === "aggregate" ? strings.items.map(({ value }) => value) : [strings]) {
    const text = constantString(each);
    if (text === undefined || linker.qualified.has(text.toUpperCase()) || BUILTIN_TYPE_NAMES.has(text.toUpperCase()))
      continue;
    linker.reporter.warning(each.at, `'${text}' names no type, so TYPEOF never holds it${suggestType(linker, text)}`);
  }
}

/** The role that USEDIN's second argument names, where it is a constant. */
export function resolveRole(linker: Linker, argument: Expression): Role | undefined {
  const text = constantString(argument);
  if (text === undefined || text === "") return undefined;
  const role = roleNamed(linker.qualified, text);
  if (role !== undefined) return role;
  const dot = text.lastIndexOf(".");
  const entity = linker.qualified.get(text.slice(0, dot).toUpperCase());
  const hint =
    entity?.kind === "entity"
      ? didYouMean(
          text.slice(dot + 1),
          declarationsOf(entity).map(({ name }) => name),
        )
      : suggestType(linker, text.slice(0, Math.max(dot, 0)));
  linker.reporter.warning(argument.at, `'${text}' names no attribute, so USEDIN finds nothing${hint}`);
  return undefined;
}

/** The prefix is left out of the comparison, or its length would make every name look near. */
function suggestType(linker: Linker, text: string): string {
  const bare = (name: string): string => name.slice(name.indexOf(".") + 1);
  const names = new Map([...linker.qualified.keys()].map((name) => [bare(name), name]));
  return didYouMean(bare(text), names.keys()).replace(/(\w+)\?$/, (_, name: string) => `'${names.get(name) ?? name}'?`);
}
