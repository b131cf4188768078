/** Something in a file that breaks ISO 10303-21, or that cannot be had as its type says. */
export interface Problem {
  readonly kind: "syntax" | "header" | "attribute" | "reference";
  /** After a warning the value is still read; after an error it may not be. */
  readonly severity: "error" | "warning";
  /** The record's id, or `null` for the header and the file as a whole. */
  readonly id: number | null;
  /** Where the record starts, from 1. */
  readonly line: number;
  readonly message: string;
  readonly entity?: string;
  readonly attribute?: string;
}

export interface RecordProblem extends Problem {
  /** The slot's position, where it concerns one attribute. */
  readonly position?: number;
  /** Marks an error after which all that the file said is read. */
  readonly isLossless?: true;
}

/** The errors for which an attribute's value, or an item of it, was not read. */
export function lossesAt(problems: readonly RecordProblem[], position: number): RecordProblem[] {
  return problems.filter((each) => each.position === position && each.severity === "error" && !each.isLossless);
}

/** A record that is no instance: of an unknown or abstract entity, with a repeated id, or without an entity. */
export interface OpaqueRecord {
  readonly id: number;
  readonly line: number;
  /** The entity that it names, if any. */
  readonly entity: string | undefined;
  readonly reason: string;
  /** The whole record as the file has it. */
  readonly text: string;
}

export const NO_PROBLEMS: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export const MAX_PROBLEMS = 100_000;

/** Past the limit, one last error stands for the rest. */
export function capped(problems: Iterable<Problem> = []): Problem[] {
  const kept: Problem[] = [];
  for (const problem of problems) {
    if (kept.push(problem) <= MAX_PROBLEMS) continue;
    const message = "the file has more faults, which are not listed";
    kept[MAX_PROBLEMS] = { kind: "syntax", severity: "error", id: null, line: problem.line, message };
    break;
  }
  return kept;
}
