import { attributesNamed, declarationsOf, originOf } from "../schema/attributes.js";
import type { Entity, Role } from "../schema/declarations.js";
import type { Expression } from "../schema/expressions.js";
import { asAggregate, commonTypeOf, familyOf, typeOfRole } from "../schema/type-relations.js";
import { baseOf, BINARY, describeType, GENERIC, INDETERMINATE, shapeOf, STRING, viewsOf } from "../schema/types.js";
import type { Name } from "../syntax/tree.js";
import { findAttribute } from "./attributes.js";
import { resolveExpression, unresolved, type SyntaxOf } from "./expressions.js";
import type { Linker } from "./linker.js";
import { enumerationsIn, itemOf, nearValue } from "./names.js";
import { isType, type Scope } from "./scope.js";
import { didYouMean } from "./suggest.js";

/** Clauses 12.7.2 and 12.7.3: `enumeration.item` and `instance.attribute`. */
export function resolveAttributeAccess(linker: Linker, node: SyntaxOf<"attribute">, scope: Scope): Expression {
  const { name, at } = node;
  const qualified = node.target.kind === "name" ? qualifiedItem(linker, node.target.name, name, scope) : undefined;
  if (qualified !== undefined) return qualified;
  const target = resolveExpression(linker, node.target, scope);
  if (target.kind === "indeterminate") return target;
  const entities = viewsOf(target.type, "entity").map((view) => baseOf(view) as Entity);
  if (entities.length === 0 && shapeOf(target.type) !== "aggregate" && enumerationsIn(target.type).length > 0) {
    return itemOfValue(linker, target, name);
  }
  const namesakes = linker.attributesByName.get(name.text.toLowerCase()) ?? [];
  const anywhere = namesakes.map((attribute) => ({ entity: attribute.owner, attribute }));
  const isOpen = target.type.kind === "generic" || target.type.kind === "indeterminate";
  const candidates = withoutCovered(
    isOpen ? anywhere : entities.flatMap((entity) => rolesOn(linker, entity, name, anywhere)),
  );
  if (candidates.length === 0) {
    const own = entities.flatMap((entity) => [...familyOf(entity)].flatMap(declarationsOf).map((each) => each.name));
    const hint = didYouMean(name.text, new Set(isOpen ? linker.attributesByName.keys() : own));
    const message = `${isOpen ? "no entity has an" : `${describeType(target.type)} has no`} attribute ${name.text}`;
    // A member that another schema adds to the select may have it.
    const isConceivable = namesakes.length > 0 && shapeOf(target.type) === "select";
    if (isConceivable) linker.reporter.warning(at, `${message}, so this is always ?${hint}`);
    else linker.reporter.error(at, message + hint);
    return { kind: "attribute", at, target, candidates, type: commonTypeOf(namesakes.map(({ type }) => type)) };
  }
  return {
    kind: "attribute",
    at,
    target,
    candidates,
    type: commonTypeOf(candidates.map(typeOfRole)),
  };
}

/** The entity's own attribute of that name, or else those of the subtypes that have one. */
function rolesOn(linker: Linker, entity: Entity, name: Name, anywhere: readonly Role[]): Role[] {
  const attribute = findAttribute(linker, entity, name);
  if (attribute !== undefined) return [{ entity, attribute }];
  const family = [...familyOf(entity)];
  return anywhere.flatMap((role) => (family.some(({ lineage }) => lineage.has(role.entity)) ? [role] : []));
}

/** Leaves out a role where another covers all its instances with the same attribute. */
function withoutCovered(roles: readonly Role[]): Role[] {
  const covers = (a: Role, b: Role): boolean =>
    b.entity.lineage.has(a.entity) && originOf(a.attribute) === originOf(b.attribute);
  return roles.filter(
    (role, index) => !roles.some((other, at) => covers(other, role) && (other.entity !== role.entity || at < index)),
  );
}

function qualifiedItem(linker: Linker, typeName: Name, name: Name, scope: Scope): Expression | undefined {
  const type = scope.find(typeName.text, isType);
  const enumeration = type && baseOf(type);
  if (enumeration?.kind !== "enumeration") return undefined;
  const item = itemOf(enumeration, name);
  const hiding = nearValue(linker, typeName, scope);
  const entities = hiding === undefined ? [] : viewsOf(hiding.type, "entity").map((view) => baseOf(view) as Entity);
  if (entities.some((entity) => item === undefined || attributesNamed(entity, name.text).length > 0)) return undefined;
  if (item !== undefined) return item;
  linker.reporter.error(
    name.at,
    `${enumeration.name} has no item ${name.text}${didYouMean(name.text, enumeration.items)}`,
  );
  return unresolved(name);
}

/** `value.item` is not EXPRESS, but some published schemas write it for `type.item`. */
function itemOfValue(linker: Linker, { type }: Expression, name: Name): Expression {
  const item = enumerationsIn(type).flatMap((enumeration) => itemOf(enumeration, name) ?? [])[0];
  const message =
    item === undefined
      ? `${describeType(type)} has no item ${name.text}, so this is always ?`
      : `an item is qualified by its type, not by a value; read as ${describeType(item.type)}.${name.text}`;
  linker.reporter.warning(name.at, message);
  return item ?? { kind: "indeterminate", at: name.at, type: INDETERMINATE };
}

/** Clause 12.7.4. */
export function resolveGroup(linker: Linker, node: SyntaxOf<"group">, scope: Scope): Expression {
  const target = resolveExpression(linker, node.target, scope);
  const entity = linker.entity(node.name, scope);
  if (entity === undefined) return unresolved(node);
  const { type } = target;
  if (
    target.kind === "self" &&
    type.kind === "entity" &&
    ![...familyOf(type)].some(({ lineage }) => lineage.has(entity))
  ) {
    linker.reporter.warning(
      node.at,
      `${entity.name} is not a supertype of ${type.name}, so this is ? but on a complex instance`,
    );
  }
  return { kind: "group", at: node.at, target, entity, type: entity };
}

/** Clauses 12.3.1, 12.5.1 and 12.6.1. */
export function resolveIndex(linker: Linker, node: SyntaxOf<"index">, scope: Scope): Expression {
  const target = resolveExpression(linker, node.target, scope);
  const index = resolveExpression(linker, node.index, scope);
  const last = node.last && resolveExpression(linker, node.last, scope);
  const part =
    viewsOf(target.type, "string").length > 0 ? STRING : viewsOf(target.type, "binary").length > 0 ? BINARY : undefined;
  const type = (last === undefined ? asAggregate(target.type)?.element : undefined) ?? part;
  if (type === undefined && target.type.kind !== "generic") {
    linker.reporter.error(
      node.at,
      `${describeType(target.type)} cannot be indexed${last === undefined ? "" : " by a range"}`,
    );
  }
  return { kind: "index", at: node.at, target, index, last, type: type ?? (last === undefined ? GENERIC : STRING) };
}
