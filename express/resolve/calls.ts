import { declarationsOf } from "../schema/attributes.js";
import { BUILTINS, isBuiltin, type BuiltinName } from "../schema/builtins.js";
import type { Algorithm, Attribute, Entity } from "../schema/declarations.js";
import type { Call, Expression } from "../schema/expressions.js";
import { asAggregate, commonType } from "../schema/type-relations.js";
import { aggregateOf, baseOf, GENERIC, INDETERMINATE, INTEGER, REAL, type Type } from "../schema/types.js";
import type * as syntax from "../syntax/tree.js";
import { resolveExpression, unresolved } from "./expressions.js";
import type { Linker } from "./linker.js";
import { ofKind, type Scope } from "./scope.js";
import { resolveRole } from "./type-strings.js";

const isCallable = ofKind("function", "entity");

/** Clauses 12.8, 15 and 9.2.6: a function, a built-in function or an entity's constructor. */
export function resolveCall(
  linker: Linker,
  name: syntax.Name,
  args: readonly syntax.Expression[],
  scope: Scope,
  expected?: Type,
): Expression {
  const { at } = name;
  const upper = name.text.toUpperCase();
  const declared = scope.find(name.text, isCallable);
  if (isBuiltin(upper) && declared?.kind !== "function")
    return resolveBuiltin(linker, name, upper, args, scope, expected);
  const callee = declared ?? linker.require(name, scope, isCallable, "function", Object.keys(BUILTINS));
  if (callee === undefined) {
    for (const argument of args) resolveExpression(linker, argument, scope);
    return unresolved(name);
  }
  if (callee.kind !== "entity") {
    const { call, result } = bindCall(linker, name, callee, args, scope);
    return { ...call, at, type: result };
  }
  const attributes = constructorAttributes(callee, args.length);
  checkCount(linker, name, args, attributes.length);
  const values = args.map((argument, index) => resolveExpression(linker, argument, scope, attributes[index]?.type));
  return { kind: "construct", at, entity: callee, attributes, args: values, type: callee };
}

/** A constructor takes the entity's own attributes. One given the inherited ones too can mean nothing else. */
function constructorAttributes(entity: Entity, count: number): Attribute[] {
  const all = declarationsOf(entity).filter(({ kind, redeclares }) => kind === "explicit" && redeclares === undefined);
  return all.length === count ? all : all.filter(({ owner }) => owner === entity);
}

export function checkCount(linker: Linker, name: syntax.Name, args: readonly unknown[], count: number): void {
  if (args.length === count) return;
  linker.reporter.error(name.at, `${name.text} takes ${count} argument${count === 1 ? "" : "s"}, not ${args.length}`);
}

export function bindCall(
  linker: Linker,
  name: syntax.Name,
  algorithm: Algorithm,
  nodes: readonly syntax.Expression[],
  scope: Scope,
): { call: Call; result: Type } {
  const { parameters } = algorithm;
  checkCount(linker, name, nodes, parameters.length);
  const args = nodes.map((node, index) => resolveExpression(linker, node, scope, parameters[index]?.type));
  const labels = new Map<string, Type>();
  parameters.forEach(({ type }, index) => {
    bindLabels(type, args[index]?.type ?? GENERIC, labels);
  });
  const parameterTypes = parameters.map(({ type }) => substitute(type, labels));
  return {
    call: { kind: "call", algorithm, args, parameterTypes },
    result: substitute(algorithm.result ?? GENERIC, labels),
  };
}

/** Clause 9.5.3.4: a type label stands for the same type wherever it appears in one call. */
function bindLabels(formal: Type, actual: Type, labels: Map<string, Type>): void {
  if (formal.kind === "aggregate") bindLabels(formal.element, asAggregate(actual)?.element ?? GENERIC, labels);
  else if (formal.kind === "generic" && formal.label !== undefined) {
    labels.set(formal.label, commonType(labels.get(formal.label) ?? INDETERMINATE, actual));
  }
}

function substitute(type: Type, labels: ReadonlyMap<string, Type>): Type {
  if (type.kind === "aggregate") {
    const element = substitute(type.element, labels);
    return element === type.element ? type : { ...type, element };
  }
  if (type.kind !== "generic" || type.label === undefined) return type;
  const bound = labels.get(type.label);
  return bound === undefined || bound.kind === "indeterminate" ? GENERIC : bound;
}

function resolveBuiltin(
  linker: Linker,
  name: syntax.Name,
  builtin: BuiltinName,
  nodes: readonly syntax.Expression[],
  scope: Scope,
  expected?: Type,
): Expression {
  const [count, declared] = BUILTINS[builtin];
  checkCount(linker, name, nodes, count);
  const args: Expression[] = [];
  for (const node of nodes) args.push(resolveExpression(linker, node, scope, args[0]?.type ?? expected));
  const [first, second] = args;
  let type: Type = declared;
  if (builtin === "ABS" && first) type = baseOf(first.type).kind === "integer" ? INTEGER : REAL;
  if (builtin === "NVL" && first && second) type = commonType(first.type, second.type);
  const role = builtin === "USEDIN" && second ? resolveRole(linker, second) : undefined;
  return {
    kind: "builtin",
    at: name.at,
    name: builtin,
    args,
    type: role === undefined ? type : aggregateOf("bag", role.entity),
  };
}
