import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Entity } from "../../../../templates/index.js";
import type { Draft } from "../../mappings.js";

/** A type lists its sets itself. Returns the other objects, which need a relationship. */
export function giveToTypes(draft: Draft, objects: readonly Entity[], set: Draft): Entity[] {
  const reason = `has a new set, from ${draft.source.$type} #${draft.source.$id}`;
  for (const object of objects)
    if (isA(object, "IfcTypeObject")) draft.of(object).append("HasPropertySets", [set], reason);
  return objects.filter((object) => !isA(object, "IfcTypeObject"));
}

/** Gives objects and types a set. Returns the relationship, if it takes one. */
export function defineBy(draft: Draft, objects: readonly Entity[], set: Draft): Draft | undefined {
  const RelatedObjects = giveToTypes(draft, objects, set);
  if (RelatedObjects.length === 0) return undefined;
  return draft.create("IfcRelDefinesByProperties", { RelatedObjects, RelatingPropertyDefinition: set });
}
