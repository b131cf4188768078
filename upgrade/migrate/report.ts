import type { Release } from "../../templates/ifc/schema-names.js";

export const NO_ALIGNMENTS = "The alignments of IFC4X1 and IFC4X2 are not carried.";

export interface MigrationReport {
  readonly from: Release;
  readonly to: Release;
  /** Without `updateProperties`: how many properties it would move, rename or retype, if any. */
  readonly outdatedProperties?: number;
  /** What reading lost, then each step's changes in file order, then the rules that the result newly breaks. */
  readonly entries: readonly MigrationEntry[];
}

export interface MigrationEntry {
  /**
   * `converted`: said in another way. `filled`: added, because the new release needs it. `dropped`: not in the result.
   * `violates`: the result breaks a rule that the original did not.
   */
  readonly action: "converted" | "filled" | "dropped" | "violates";
  /** The instance in the original. `null` for the header, the file as a whole and a global rule. */
  readonly id: number | null;
  /** Its entity in the original. */
  readonly entity: string | null;
  /** Absent where the entry is about the whole instance. */
  readonly attribute?: string;
  /** Where the entry is about a new instance, its id in the result. `id` is then the instance it was made for. */
  readonly createdId?: number;
  /** For `violates`: the rule, as `validate` names it. */
  readonly rule?: string;
  readonly reason: string;
}
