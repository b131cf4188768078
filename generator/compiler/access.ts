import type { Entity, Role } from "../../express/schema/declarations.js";
import type { ExpressionOf } from "../../express/schema/expressions.js";
import { asAggregate, familyOf, includes, typeOfRole } from "../../express/schema/type-relations.js";
import { aggregateOf, baseOf, INTEGER, shapeOf, type AggregateType, type Type } from "../../express/schema/types.js";
import { descendants } from "../../express/schema/walk.js";
import { quoted } from "../printing/text.js";
import { atom, coalesce, CompileError, factOf, isNothing, member, nothing, type Code } from "./code.js";
import { asOneAggregate, coerce, firstIndexOf, isKnownAs, narrowTo, peek } from "./coerce.js";
import type { Context } from "./context.js";
import { compileUncopied, compile, compileAs } from "./expression.js";

/** Clause 12.7.3. Any stored attribute can be `?`, a required one too, because rules run on faulty files. */
export function compileAttribute(context: Context, node: ExpressionOf<"attribute">): Code {
  const { type } = node;
  const target = compile(context, node.target);
  const candidates = possibleRoles(target, node.candidates);
  if (candidates.length === 0 || isNothing(target)) return nothing(type);
  const readFrom = (owner: Code, role: Role): Code => coerce(context, read(context, node, owner, role), type, node);

  // Candidates that are read in the same way share one test of the target's type.
  const groups = new Map<string, Role[]>();
  for (const role of candidates) {
    const { text } = readFrom(atom("_", role.entity, true), role);
    groups.set(text, [...(groups.get(text) ?? []), role]);
  }
  const readAll = (owner: Code): Code =>
    [...groups.values()]
      .flatMap((roles) => {
        const narrowed = ownerOf(context, owner, roles);
        const role = roles.find(({ attribute }) => attribute.kind !== "inverse") ?? roles[0];
        return role === undefined ? [] : [readFrom(narrowed, role)];
      })
      .reduce((left, right) => (left.maybe ? coalesce(left, right, type) : left));
  const result =
    groups.size === 1 || target.reference !== undefined
      ? readAll(target)
      : context.withName("owner", (name) =>
          context.call("given", [target, `(${name}) => ${readAll(atom(name, target.type, true)).text}`], type),
        );
  return candidates.length > 1 ? asOneAggregate(context, result) : result;
}

/** The one role that a type guard has shown the target to have, or else all. */
function possibleRoles(target: Code, roles: readonly Role[]): readonly Role[] {
  const certain = roles.filter(({ entity }) => isKnownAs(target, entity));
  const isOnly =
    certain.length === 1 &&
    factOf(target)?.types?.every((type) =>
      roles.every((role) => role === certain[0] || areDisjoint(type, role.entity)),
    );
  return isOnly ? certain : roles;
}

function areDisjoint(type: Type, entity: Entity): boolean {
  return type.kind === "entity" && ![...familyOf(type)].some(({ lineage }) => lineage.has(entity));
}

/** The target as an instance of one of the roles' entities, or `?`. */
export function ownerOf(context: Context, target: Code, roles: readonly Role[]): Code {
  const members = [...new Set(roles.map(({ entity }) => entity))];
  const type: Type = { kind: "union", members };
  return includes(type, target.type) && !isKnownAs(target, type) ? target : narrowTo(context, target, members, type);
}

function read(context: Context, node: ExpressionOf<"attribute">, owner: Code, role: Role): Code {
  const { names, redeclarations } = context.program;
  const { attribute } = role;
  const type = redeclarations.storedType(attribute);
  const property = names.property(attribute);
  const isInverseSet = attribute.kind === "inverse" && type.kind === "aggregate";
  const canLackParts =
    ["aggregate", "entity", "select"].includes(shapeOf(type)) && redeclarations.derivationsOf(role).length > 0;
  const declared = typeOfRole(role);
  const isOpen = declared !== attribute.type;
  const stored =
    canLackParts || isOpen
      ? context.call(
          isOpen ? "describedAttribute" : "computed",
          [owner, quoted(property)],
          isOpen ? aggregateOf("aggregate", asAggregate(type)?.element ?? type) : type,
        )
      : { ...member(owner, property, type, !isInverseSet), isArray: isInverseSet };
  const bounds = attribute.kind === "explicit" ? computedLowerBounds(attribute.type) : [];
  if (node.target.kind !== "self" && descendants(bounds).some(({ kind }) => kind === "self")) {
    const reason = "its first index depends on its own instance, which only that entity's rules can evaluate";
    throw new CompileError(node.at, `cannot compile this use of the ARRAY ${attribute.name}: ${reason}`);
  }
  return coerce(context, stored, declared, { at: node.at, isDeclaredHere: bounds.length > 0 });
}

function computedLowerBounds(type: Type): ExpressionOf<"index">["index"][] {
  const base = baseOf(type);
  if (base.kind !== "aggregate") return [];
  const first = firstIndexOf(base);
  return [...(typeof first === "object" ? [first] : []), ...computedLowerBounds(base.element)];
}

/** The last argument of a helper that indexes: the first index, where it is not 1. */
export function firstIndexArgument(
  context: Context,
  items: Code & { readonly type: AggregateType },
): (Code | string)[] {
  const first = firstIndexOf(items.type);
  if (typeof first === "number") return first === 1 ? [] : [String(first)];
  return [context.call("loIndex", [items], INTEGER)];
}

/** Clauses 12.3.1, 12.5.1 and 12.6.1. */
export function compileIndex(context: Context, node: ExpressionOf<"index">): Code {
  const { type, target, last } = node;
  const index = compileAs(context, node.index, INTEGER);
  if (last !== undefined || asAggregate(target.type) === undefined) {
    const end = last === undefined ? index : compileAs(context, last, INTEGER);
    return context.call(
      type.kind === "binary" ? "sliceBits" : "sliceText",
      [compileAs(context, target, type), index, end],
      type,
    );
  }
  const items = peek(context, compileUncopied(context, target), target);
  if (isNothing(items) || items.type.element.kind === "indeterminate") return nothing(type);
  const item = context.call("at", [items, index, ...firstIndexArgument(context, items)], items.type.element);
  return coerce(context, item, type, node);
}
