/** The verdict on one specification. */
export interface SpecificationResult {
  readonly name: string;
  readonly identifier?: string;
  readonly description?: string;
  readonly instructions?: string;
  readonly passed: boolean;
  /** The number of instances that it applies to. */
  readonly applicable: number;
  /** One for each applicable instance that fails, in file order. */
  readonly failures: readonly SpecificationFailure[];
  /** Why it is not passed although no instance fails: it is required and applies to nothing, or was not checked. */
  readonly message?: string;
}

/** An instance that fails a specification. */
export interface SpecificationFailure {
  readonly id: number;
  /** Where the record starts. `null` for an instance that was created in memory. */
  readonly line: number | null;
  readonly entity: string;
  readonly globalId: string | null;
  readonly name: string | null;
  /** All of `unmet`, and the specification's instructions, as sentences. */
  readonly message: string;
  readonly unmet: readonly UnmetRequirement[];
}

export interface UnmetRequirement {
  /** As in `Qto_WallBaseQuantities.Length must be at least 4.1 m (4100 mm)`. */
  readonly requirement: string;
  /** As in `2500 mm (2.5 m)`. */
  readonly found: string;
  /** The facet's own. */
  readonly instructions?: string;
}
