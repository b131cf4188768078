import type { EntityKind } from "../../../model/entity-kind.js";
import type { Instance } from "../../../model/instance.js";

export type Cardinality = "required" | "optional" | "prohibited";

/** What every facet function takes. */
export interface FacetOptions {
  /** Of a requirement. Default: "required". */
  readonly cardinality?: Cardinality | undefined;
  readonly instructions?: string | undefined;
  /**
   * Where a specification's record holds what the facet matched: a key, or a group's key and a key in that group.
   * Each facet function says what that value is. It is `undefined` where an optional facet finds nothing.
   */
  readonly field?: string | readonly [group: string, key: string] | undefined;
}

/** One condition on an instance. Only the checker reads its members. */
export interface Facet {
  readonly options: FacetOptions;
  /** False where no instance of the entity can match, so that none has to be read. */
  mayMatch(kind: EntityKind): boolean;
  examine(instance: Instance): Observation;
  /** What is demanded of the instance. `must` is "must" or "must not". */
  requirement(must: string, instance: Instance): string;
}

/** What a facet sees in an instance. Its parts are functions, since most are never asked for. */
export interface Observation {
  /** It is `unknown` where a value cannot be read or converted, which meets no cardinality. */
  readonly outcome: "matching" | "different" | "absent" | "unknown";
  /** Completes "found …". */
  readonly found: () => string;
  /** For the record. */
  readonly value?: () => unknown;
}

export const UNREADABLE: Observation = { outcome: "unknown", found: () => "a value that could not be read" };

export function absent(found: string): Observation {
  return { outcome: "absent", found: () => found };
}

export function isMet({ options: { cardinality = "required" } }: Facet, { outcome }: Observation): boolean {
  if (cardinality === "prohibited") return outcome === "absent" || outcome === "different";
  return outcome === "matching" || (outcome === "absent" && cardinality === "optional");
}

/** Of several observations, the first with the earliest of these outcomes. */
export function decisive(
  observations: readonly Observation[],
  outcomes: readonly Observation["outcome"][],
): Observation | undefined {
  for (const outcome of outcomes) {
    const observation = observations.find((each) => each.outcome === outcome);
    if (observation !== undefined) return observation;
  }
  return undefined;
}
