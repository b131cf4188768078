import { declarationsOf } from "../schema/attributes.js";
import type { Enumeration } from "../schema/declarations.js";
import type { Expression } from "../schema/expressions.js";
import { asAggregate, typeOfRole } from "../schema/type-relations.js";
import { aggregateOf, baseOf, REAL, viewsOf, type Type } from "../schema/types.js";
import type { Name } from "../syntax/tree.js";
import { findAttribute } from "./attributes.js";
import { resolveCall } from "./calls.js";
import { unresolved } from "./expressions.js";
import type { Linker } from "./linker.js";
import { isEntity, ofKind, type Scope } from "./scope.js";

const CONSTANTS = new Map([
  ["PI", Math.PI],
  ["CONST_E", Math.E],
]);
const isLocal = ofKind("variable", "alias");
const isValue = ofKind("variable", "alias", "constant", "function");

/** A name on its own, from the innermost meaning to the outermost. */
export function resolveName(linker: Linker, name: Name, scope: Scope, expected?: Type): Expression {
  const { at, text } = name;
  const near = nearValue(linker, name, scope);
  if (near !== undefined) return near;
  const constant = scope.find(text, ofKind("constant"));
  const wanted = expected && enumerationsIn(expected).find((enumeration) => itemOf(enumeration, name));
  if (constant !== undefined && (wanted === undefined || enumerationsIn(constant.type).length > 0)) {
    return { kind: "constant", at, constant, type: constant.type };
  }
  const entity = scope.surroundings.inRule && wanted === undefined ? scope.find(text, isEntity) : undefined;
  if (entity !== undefined) return { kind: "population", at, entity, type: aggregateOf("set", entity) };
  const enumerations = wanted === undefined ? (linker.enumerationsByItem.get(text.toLowerCase()) ?? []) : [wanted];
  const callee = wanted === undefined ? scope.find(text, ofKind("function")) : undefined;
  const item = callee?.parameters.length === 0 ? undefined : enumerations[0] && itemOf(enumerations[0], name);
  if (item !== undefined) return item;
  if (callee !== undefined) return resolveCall(linker, name, [], scope);
  const value = CONSTANTS.get(text.toUpperCase());
  if (value !== undefined) return { kind: "number", at, value, integer: false, type: REAL };
  const attributes = scope.entity === undefined ? [] : declarationsOf(scope.entity).map((each) => each.name);
  const items = expected === undefined ? [] : enumerationsIn(expected).flatMap((each) => each.items);
  linker.require(name, scope, isValue, "value", [...attributes, ...items]);
  return unresolved(name);
}

/** A variable, an alias or an attribute of SELF: these hide every other meaning. */
export function nearValue(linker: Linker, name: Name, scope: Scope): Expression | undefined {
  const { at } = name;
  const local = scope.find(name.text, isLocal);
  if (local?.kind === "alias") return local.target;
  if (local !== undefined) return { kind: "variable", at, variable: local, type: local.type };
  const { entity } = scope;
  const attribute = entity && findAttribute(linker, entity, name);
  if (entity === undefined || attribute === undefined) return undefined;
  const target: Expression = { kind: "self", at, type: entity };
  return {
    kind: "attribute",
    at,
    target,
    candidates: [{ entity, attribute }],
    type: typeOfRole({ entity, attribute }),
  };
}

export function enumerationsIn(type: Type): Enumeration[] {
  const own = viewsOf(type, "enumeration").map((view) => baseOf(view) as Enumeration);
  const element = baseOf(type).kind === "aggregate" ? asAggregate(type)?.element : undefined;
  return element === undefined ? own : enumerationsIn(element);
}

export function itemOf(enumeration: Enumeration, { text, at }: Name): Expression | undefined {
  const lower = text.toLowerCase();
  const value = enumeration.items.find((item) => item.toLowerCase() === lower);
  return value === undefined ? undefined : { kind: "item", at, enumeration, value, type: enumeration };
}
