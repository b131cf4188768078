import { describeValue } from "../../../model/admit.js";
import type { Instance } from "../../../model/instance.js";
import {
  AGGREGATION,
  CONTAINMENT,
  FILLING,
  GROUPING,
  NESTING,
  relatingOf,
  VOIDING,
  type Relation,
} from "../../elements/relations.js";
import { ancestorSearch } from "../ancestors.js";
import { listed } from "../wording.js";
import { describeEntity, entityFacet, type EntityParameters } from "./entity.js";
import { absent, type Facet, type FacetOptions, type Observation } from "./facet.js";

export const RELATIONS = {
  IFCRELAGGREGATES: [AGGREGATION],
  IFCRELASSIGNSTOGROUP: [GROUPING],
  IFCRELCONTAINEDINSPATIALSTRUCTURE: [CONTAINMENT],
  IFCRELNESTS: [NESTING],
  "IFCRELVOIDSELEMENT IFCRELFILLSELEMENT": [VOIDING, FILLING],
} satisfies Record<string, Relation[]>;

export type PartOfRelation = keyof typeof RELATIONS;

export interface PartOfParameters extends FacetOptions {
  /** The whole, which may be any number of steps away. */
  readonly entity: EntityParameters;
  /** What every step must be. Default: any of them. */
  readonly relation?: PartOfRelation | undefined;
}

/** Its `field` is the whole that matched: along a chain, the nearest. */
export function partOfFacet(parameters: PartOfParameters): Facet {
  const { entity, relation } = parameters;
  const relations = relation === undefined ? Object.values(RELATIONS).flat() : RELATIONS[relation];
  const wholeFacet = entityFacet(entity);
  const wholesOf = (part: Instance): Instance[] => relations.flatMap((each) => relatingOf(part, each));
  const matchingFrom = ancestorSearch(wholesOf, (whole) => wholeFacet.examine(whole).outcome === "matching");
  const describeWhole = (whole: Instance): string =>
    entity.predefinedType === undefined ? describeValue(whole) : `#${whole.$id}, ${wholeFacet.examine(whole).found()}`;

  const examine = (part: Instance): Observation => {
    const wholes = wholesOf(part);
    if (wholes.length === 0) return absent("it in nothing");
    // On a cycle, the search can come back to the part.
    const whole = wholes.map(matchingFrom).find((each) => each !== undefined && each !== part);
    if (whole === undefined)
      return { outcome: "different", found: () => `it in ${listed(wholes, "and", describeWhole)}` };
    return { outcome: "matching", found: () => `it in ${describeWhole(whole)}`, value: () => whole };
  };

  const through = relation === undefined ? "" : ` through ${listed(relations, "or", (each) => each.entity)}`;
  return {
    options: parameters,
    mayMatch: ({ layout }) => layout.lineage.has("IfcObjectDefinition"),
    examine,
    requirement: (must) => `It ${must} be part of ${describeEntity(entity)}${through}`,
  };
}
