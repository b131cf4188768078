import type { Facet } from "../../templates/ifc/ids/index.js";
import type { Binding } from "../../templates/model/binding.js";
import type { Catalog } from "../../templates/schema/catalog.js";

/** The entities whose instances could match all of the facets. The checker is asked, so that it and the types agree. */
export function entitiesMatching(binding: Binding, facets: readonly Facet[]): string[] {
  return [...binding.catalog.entities]
    .filter(([name, { abstract }]) => abstract !== true && facets.every((each) => each.mayMatch(binding.kind(name))))
    .map(([name]) => name);
}

/** The fewest interfaces that cover the entities. An abstract one stands in where all of its subtypes are covered. */
export function coveringInterfaces(catalog: Catalog, entities: readonly string[]): string[] {
  const wanted = new Set(entities);
  const isCovered = (name: string): boolean => {
    const { abstract, subtypes = [] } = catalog.entity(name);
    const isStandIn = abstract === true && subtypes.length > 0 && subtypes.every(isCovered);
    return wanted.has(name) || isStandIn;
  };
  const covered = new Set([...catalog.entities.keys()].filter(isCovered));
  const isUseful = (name: string): boolean => wanted.has(name) || countIn(catalog.family(name), wanted) > 1;
  const useful = new Set([...covered].filter(isUseful));
  return [...useful].filter((name) => countIn(catalog.layout(name).lineage, useful) === 1);
}

function countIn(names: Iterable<string>, set: ReadonlySet<string>): number {
  return [...names].filter((name) => set.has(name)).length;
}
