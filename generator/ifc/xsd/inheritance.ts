// An XSD type has one base, which is the entity's first supertype. These functions make up for the others.
import type { Catalog } from "../../../templates/schema/catalog.js";
import { reference } from "./names.js";

export function baseOf(catalog: Catalog, entity: string): string | undefined {
  return catalog.entity(entity).supertypes?.[0];
}

/** The entity, then its base, and so on. */
export function basesOf(catalog: Catalog, entity: string | undefined): string[] {
  return entity === undefined ? [] : [entity, ...basesOf(catalog, baseOf(catalog, entity))];
}

/** The fewest elements whose substitution groups have all instances of these entities, and none twice. */
export function headsOf(catalog: Catalog, entities: Iterable<string>): string[] {
  const all = new Set([...entities].flatMap((entity) => [...catalog.family(entity)]));
  return [...all].filter((entity) => !all.has(baseOf(catalog, entity) ?? ""));
}

/** The nearest type from which `xsi:type` can name each subtype of an entity. */
export function commonType(catalog: Catalog, entity: string): string {
  const chains = headsOf(catalog, [entity]).map((head) => basesOf(catalog, head));
  const common = basesOf(catalog, entity).find((base) => chains.every((chain) => chain.includes(base)));
  return common === undefined ? "ifc:Entity" : reference(common);
}
