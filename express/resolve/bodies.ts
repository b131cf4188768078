import type { UniqueRule, Variable, WhereRule } from "../schema/declarations.js";
import type * as syntax from "../syntax/declarations.js";
import { referencedAttribute } from "./attributes.js";
import { resolveExpression } from "./expressions.js";
import type { Linker } from "./linker.js";
import { withoutDuplicates, type Mutable, type Scope } from "./scope.js";
import { resolveBlock } from "./statements.js";
import { resolveType } from "./types.js";

/** The text of each of an algorithm's locals, in the order of `Algorithm.locals`. */
function localsOf({ declarations, locals }: syntax.Algorithm): syntax.Variable[] {
  const constants = declarations.filter((each) => each.kind === "constant");
  return [...constants.map(({ name, type, value }) => ({ name, type, initial: value })), ...locals];
}

/** The types of constants, parameters, results and locals, which expressions need for their own. */
export function resolveSignatures(linker: Linker): void {
  for (const { declaration, syntax, scope } of linker.constants)
    declaration.type = resolveType(linker, syntax.type, scope);
  for (const { declaration, syntax, scope } of linker.algorithms) {
    const variables: Mutable<Variable>[] = [...declaration.parameters, ...declaration.locals];
    [...syntax.parameters, ...localsOf(syntax)].forEach(({ type }, index) => {
      const variable = variables[index];
      if (variable !== undefined) variable.type = resolveType(linker, type, scope);
    });
    declaration.result = syntax.result && resolveType(linker, syntax.result, scope);
    declaration.populations = syntax.populations.flatMap((name) => linker.entity(name, scope) ?? []);
  }
}

/** Every expression and statement. Constants come first, because bounds and role names are computed from them. */
export function resolveBodies(linker: Linker): void {
  for (const { declaration, syntax, scope } of linker.constants) {
    declaration.value = resolveExpression(linker, syntax.value, scope, declaration.type);
  }
  for (const resolve of linker.deferred) resolve();
  for (const { declaration, syntax, scope } of linker.attributes) {
    declaration.expression = syntax.expression && resolveExpression(linker, syntax.expression, scope, declaration.type);
  }
  for (const { declaration, syntax, scope } of linker.algorithms) {
    localsOf(syntax).forEach(({ initial }, index) => {
      const local: Mutable<Variable> | undefined = declaration.locals[index];
      if (local !== undefined) local.initial = initial && resolveExpression(linker, initial, scope, local.type);
    });
    declaration.body = resolveBlock(linker, syntax.body, scope);
  }
  for (const { declaration, syntax, scope } of [...linker.types, ...linker.entities, ...linker.algorithms]) {
    declaration.rules = resolveRules(linker, syntax.rules, scope);
  }
  for (const { declaration, syntax, scope } of linker.entities) {
    withoutDuplicates(
      linker.reporter,
      syntax.unique.flatMap(({ label }) => label ?? []),
    );
    declaration.unique = syntax.unique.map(({ label, attributes }, index): UniqueRule => ({
      label: label?.text ?? String(index + 1),
      attributes: attributes.flatMap((reference) => referencedAttribute(linker, declaration, reference, scope) ?? []),
    }));
  }
}

function resolveRules(linker: Linker, rules: readonly syntax.WhereRule[], scope: Scope): WhereRule[] {
  withoutDuplicates(
    linker.reporter,
    rules.flatMap(({ label }) => label ?? []),
  );
  return rules.map(({ label, expression, text }, index) => ({
    text,
    label: label?.text ?? String(index + 1),
    at: (label ?? expression).at,
    expression: resolveExpression(linker, expression, scope),
  }));
}
