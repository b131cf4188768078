import type { Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import type { Entity } from "../../values.js";
import { entityArgument } from "../elements/arguments.js";
import type { Release } from "../schema-names.js";
import { refuseOtherRelease, storeToCheck } from "./arguments.js";
import { isMet, type Cardinality, type Facet } from "./facets/facet.js";
import { recordOf } from "./record.js";

export interface SpecificationDefinition {
  readonly name: string;
  readonly identifier?: string | undefined;
  readonly description?: string | undefined;
  readonly instructions?: string | undefined;
  /** Whether a model must, may or must not have applicable instances. Default: "required". */
  readonly cardinality?: Cardinality | undefined;
  /** The release for which the record is typed. `values` refuses an entity of another. */
  readonly release?: Release | undefined;
  readonly applicability: readonly Facet[];
  readonly requirements?: readonly Facet[] | undefined;
}

/** One specification of an IDS. `Values` is its record: the `entity`, and the `field` of each facet that has one. */
export interface Specification<Values = { readonly entity: Entity }, Model = unknown> extends SpecificationDefinition {
  /** Whether the entity is among those that the requirements are meant for. */
  readonly appliesTo: (entity: Entity) => boolean;
  /** The entity's record, with measures in SI. `undefined` if the specification does not apply, or the entity fails. */
  readonly values: (entity: Entity) => Values | undefined;
  /** The records of the applicable entities that pass, in file order. */
  readonly passing: (model: Model) => Values[];
}

export function defineSpecification<Values = { readonly entity: Entity }, Model = unknown>(
  definition: SpecificationDefinition,
): Specification<Values, Model> {
  const { applicability, requirements = [], cardinality, release } = definition;
  const facets = [...applicability, ...requirements];
  const valuesOf = (instance: Instance): Values | undefined => {
    if (cardinality === "prohibited" || applicability.length === 0) return undefined;
    const passes = facets.every((facet) => isMet(facet, facet.examine(instance)));
    return passes ? (recordOf(instance, facets) as Values) : undefined;
  };
  return {
    ...definition,
    appliesTo: (entity) => isApplicable(entityArgument(entity, "appliesTo"), applicability),
    values(entity) {
      const instance = entityArgument(entity, "values");
      refuseOtherRelease(instance, release);
      return valuesOf(instance);
    },
    passing: (model) => candidatesIn(storeToCheck(model), applicability).flatMap((each) => valuesOf(each) ?? []),
  };
}

/** An instance that cannot be judged counts as applicable, and then fails: it must not slip through unseen. */
export function isApplicable(instance: Instance, applicability: readonly Facet[]): boolean {
  const mayApply = (facet: Facet): boolean => ["matching", "unknown"].includes(facet.examine(instance).outcome);
  return applicability.length > 0 && applicability.every(mayApply);
}

/** The instances of the entities that the facets leave in question, in file order. */
export function candidatesIn(store: Store, applicability: readonly Facet[]): Instance[] {
  if (applicability.length === 0) return [];
  const codes = store.binding.kinds.flatMap((kind) =>
    kind !== undefined && applicability.every((facet) => facet.mayMatch(kind)) ? [kind.code] : [],
  );
  return Array.from(store.rows.withCodes(codes)).flatMap((row) => store.at(row) ?? []);
}
