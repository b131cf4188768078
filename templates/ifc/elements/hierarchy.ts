import type { Instance } from "../../model/instance.js";
import type { Entity } from "../../values.js";
import { isOf } from "../psets/attributes.js";
import { entityArgument } from "./arguments.js";
import { valueAlong, type Chain } from "./chains.js";
import { GROUPING, headedBy, HIERARCHY, relatedTo, relatingOf } from "./relations.js";

/** By the name of the entity that is looked for. */
const searches = /* @__PURE__ */ new Map<string, Chain<Instance>>();

export function findParent(object: Entity): Entity | undefined {
  return parent(entityArgument(object, "parentOf"));
}

export function findChildren(subject: Entity): Entity[] {
  const object = entityArgument(subject, "childrenOf");
  const candidates = new Set(HIERARCHY.flatMap((relation) => relatedTo(object, relation)));
  return [...candidates].filter((candidate) => parent(candidate) === object);
}

export function findContainer(subject: Entity, name?: string): Entity | undefined {
  const object = entityArgument(subject, "containerOf");
  const { entities } = object.$kind.binding.catalog;
  const spatial = entities.has("IfcSpatialElement") ? "IfcSpatialElement" : "IfcSpatialStructureElement";
  // `doors.map(containerOf)` passes an index.
  const wanted = typeof name === "string" ? name : spatial;
  const start = parent(object);
  const found = start && entities.has(wanted) ? valueAlong(searchFor(wanted), start) : undefined;
  // On a cycle, the search can come back to the object.
  return found === object ? undefined : found;
}

export function findGroups(object: Entity): Entity[] {
  return relatingOf(entityArgument(object, "groupsOf"), GROUPING);
}

/** Through every relationship, not only each object's first: a later edit can bring the others to light. */
export function isWithin(inner: Instance, outer: Instance): boolean {
  if (HIERARCHY.every((relation) => headedBy(outer, relation).length === 0)) return inner === outer;
  const reached = new Set([inner]);
  for (const each of reached) {
    for (const above of HIERARCHY.flatMap((relation) => relatingOf(each, relation))) reached.add(above);
  }
  return reached.has(outer);
}

function parent(object: Instance): Instance | undefined {
  for (const relation of HIERARCHY) {
    const found = relatingOf(object, relation).find((other) => other !== object);
    if (found !== undefined) return found;
  }
  return undefined;
}

function searchFor(name: string): Chain<Instance> {
  const search = searches.get(name) ?? {
    dependsOn: HIERARCHY.map(({ entity }) => entity),
    above: (link) => (isOf(link, name) ? undefined : parent(link)),
    valueAt: (link, inherited) => (isOf(link, name) ? link : inherited),
  };
  searches.set(name, search);
  return search;
}
