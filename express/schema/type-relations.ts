import type { Entity } from "./declarations.js";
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
    const model = baseA.collection === "aggregate" ? baseB : baseA;
    const element = commonType(baseA.element, baseB.element);
    return model.collection === "array" ? { ...model, element } : aggregateOf(model.collection, element);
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
