import { typedOccurrences } from "../../templates/ifc/ids/ifc2x3-occurrences.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Layout } from "../../templates/schema/layout.js";
import { listed } from "../findings.js";

/** Instances that entity facets cannot tell apart by name. */
export interface EntityClass {
  readonly layout: Layout;
  /** The names that match it, in upper case: its entity's, and in IFC2X3 perhaps one from its type object. */
  readonly names: readonly string[];
  /** The entity of the type object that gives it a second name. */
  readonly typedBy?: string;
}

const classesByCatalog = new WeakMap<Catalog, readonly EntityClass[]>();

/** All that a model can hold, in the schema's order. An abstract entity has no class. */
export function classesOf(catalog: Catalog): readonly EntityClass[] {
  let classes = classesByCatalog.get(catalog);
  if (classes === undefined) classesByCatalog.set(catalog, (classes = findClasses(catalog)));
  return classes;
}

function findClasses(catalog: Catalog): EntityClass[] {
  const occurrences = typedOccurrences(catalog);
  return [...catalog.entities].flatMap(([entity, { abstract }]) => {
    if (abstract) return [];
    const layout = catalog.layout(entity);
    const own = entity.toUpperCase();
    const typed = occurrences
      .filter(({ occurrence }) => layout.lineage.has(occurrence))
      .map(({ name, type }) => ({ layout, names: [own, name.toUpperCase()], typedBy: type }));
    return [{ layout, names: [own] }, ...typed];
  });
}

export function entitiesOf(classes: readonly EntityClass[]): string[] {
  return [...new Set(classes.map(({ layout }) => layout.name))];
}

/** For messages. Where there are many, two stand for the rest. */
export function describeClasses(classes: readonly EntityClass[]): string {
  const entities = entitiesOf(classes);
  return listed(entities.length > 3 ? [...entities.slice(0, 2), `${entities.length - 2} other entities`] : entities);
}

/** The entities of the type objects that are meant for a class. IFC states that only in their names. */
export function typeEntitiesOf(catalog: Catalog, { layout, typedBy }: EntityClass): string[] {
  if (typedBy !== undefined) return [typedBy];
  // An IfcWallStandardCase takes an IfcWallType, but an IfcDoor does not take every IfcBuildingElementType.
  const owners = [...layout.lineage].filter((entity) => !catalog.entity(entity).abstract);
  const nearest = owners.map((entity) => `${entity}Type`).findLast((name) => catalog.entities.has(name));
  return nearest === undefined ? [] : [...catalog.family(nearest)];
}
