import { originOf } from "./attributes.js";
import { constantNumber } from "./constant-value.js";
import type { Attribute, Entity, Role } from "./declarations.js";
import {
  aggregateOf,
  baseOf,
  GENERIC,
  INDETERMINATE,
  isNamed,
  leavesOf,
  LOGICAL,
  REAL,
  shapeOf,
  viewsOf,
} from "./types.js";
import type { AggregateType, Leaf, Type } from "./types.js";

/** The entity and all its subtypes. */
export function familyOf(entity: Entity): Set<Entity> {
  const family = new Set([entity]);
  for (const member of family) member.subtypes.forEach((subtype) => family.add(subtype));
  return family;
}

/** The declarations that replace the attribute for some instances of the role's entity. */
export function redeclarationsBelow({ entity, attribute }: Role): Attribute[] {
  const origin = originOf(attribute);
  return [...familyOf(entity)]
    .flatMap(({ attributes }) => attributes)
    .filter((each) => each !== attribute && originOf(each) === origin);
}

/** The attribute's type, with its kind of aggregate left open where a subtype makes a SET of a BAG. */
export function typeOfRole(role: Role): Type {
  const { type } = role.attribute;
  const base = baseOf(type);
  if (base.kind !== "aggregate" || (base.collection !== "bag" && base.collection !== "aggregate")) return type;
  const varies = redeclarationsBelow(role).some((each) => asAggregate(each.type)?.collection !== base.collection);
  return varies ? { ...base, collection: "aggregate" } : type;
}

function covers(leaves: readonly Leaf[], leaf: Leaf): boolean {
  return leaves.some(
    (other) => other === leaf || (other.kind === "entity" && leaf.kind === "entity" && leaf.lineage.has(other)),
  );
}

/** Whether each leaf of `inner` is one of `outer`'s, or a subtype of one. */
export function includes(outer: Type, inner: Type): boolean {
  if (outer === inner) return true;
  const leaves = leavesOf(outer);
  return (isNamed(inner) || inner.kind === "union") && leavesOf(inner).every((leaf) => covers(leaves, leaf));
}

/** The narrowest type that holds the values of both. */
export function commonType(a: Type, b: Type): Type {
  if (a === b || b.kind === "indeterminate") return a;
  if (a.kind === "indeterminate") return b;
  const [baseA, baseB] = [baseOf(a), baseOf(b)];
  if (baseA.kind === "aggregate" && baseB.kind === "aggregate") {
    const element = commonType(baseA.element, baseB.element);
    if (!baseA.isInitializer && !baseB.isInitializer && !isSameKind(baseA, baseB))
      return aggregateOf("aggregate", element);
    const model = baseA.isInitializer ? baseB : baseA;
    return model.collection === "array" || model.isInitializer
      ? { ...model, element }
      : aggregateOf(model.collection, element);
  }
  const shape = shapeOf(a);
  if (shape === shapeOf(b) && ["number", "string", "binary", "logical"].includes(shape)) {
    return baseA.kind === baseB.kind ? { kind: baseA.kind as "string" } : shape === "number" ? REAL : LOGICAL;
  }
  if (shape === "enumeration" && baseA === baseB) return baseA;
  if (![a, b].every((type) => isNamed(type) || type.kind === "union")) return GENERIC;
  if (includes(a, b)) return a;
  return includes(b, a) ? b : { kind: "union", members: [...new Set([...leavesOf(a), ...leavesOf(b)])] };
}

function isSameKind(a: AggregateType, b: AggregateType): boolean {
  const firstOf = ({ lower }: AggregateType): unknown => constantNumber(lower) ?? lower;
  return a.collection === b.collection && (a.collection !== "array" || firstOf(a) === firstOf(b));
}

export function commonTypeOf(types: readonly Type[]): Type {
  return types.reduce(commonType, INDETERMINATE);
}

/** A type as an aggregate: itself, the aggregates that a select can hold, or one of anything for GENERIC. */
export function asAggregate(type: Type): AggregateType | undefined {
  if (type.kind === "generic" || type.kind === "indeterminate")
    return aggregateOf("aggregate", type.kind === "generic" ? GENERIC : type);
  const base = baseOf(commonTypeOf(viewsOf(type, "aggregate")));
  return base.kind === "aggregate" ? base : undefined;
}

/** An aggregate, or a select of nothing else. */
export function isAlwaysAggregate(type: Type): boolean {
  const views = viewsOf(type, "aggregate");
  return views.length > 0 && (shapeOf(type) !== "select" || views.length === leavesOf(type).length);
}

function depthOf(type: Type): number {
  const base = baseOf(type);
  return base.kind === "aggregate" ? 1 + depthOf(base.element) : 0;
}

/** Whether `operand` of `+` or `-` is one element for `aggregate`, rather than an aggregate of such elements. */
export function isElementFor(aggregate: AggregateType, operand: Type): boolean {
  if (shapeOf(operand) === "select") return viewsOf(operand, "aggregate").length < leavesOf(operand).length;
  const base = baseOf(operand);
  if (base.kind !== "aggregate") return true;
  if (shapeOf(aggregate.element) === "select") return includes(aggregate.element, operand);
  return base.element.kind !== "indeterminate" && depthOf(aggregate.element) >= depthOf(operand);
}
