import type { Change, PropertyChange } from "../diff/index.js";

export interface CodeLocation {
  /** Relative to the working directory, with `/`. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. After `fix`, in the file as it is then. */
  readonly column: number;
}

export interface Finding extends CodeLocation {
  /** An error does not compile or run against the new schema. A warning does, but may behave differently. */
  readonly severity: "error" | "warning";
  /** The change, and what to use instead. */
  readonly message: string;
  /** Absent where only the compiler found the place, and where `propertyChange` is the cause. */
  readonly change?: Change;
  readonly propertyChange?: PropertyChange;
  /** The text that `fix` puts here, for a certain rename. */
  readonly replacement?: string;
  readonly fixed: boolean;
}

/** A module specifier that names the old bindings. */
export interface ImportSwitch extends CodeLocation {
  readonly from: string;
  readonly to: string;
  readonly fixed: boolean;
}
