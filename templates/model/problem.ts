/** Something in a file that breaks ISO 10303-21, or that cannot be had as its type says. */
export interface Problem {
  readonly kind: "syntax" | "header" | "attribute" | "reference";
  /** After a warning the value is still read; after an error it may not be. */
  readonly severity: "error" | "warning";
  /** The record's id, or `null` for the header and the file as a whole. */
  readonly id: number | null;
  /** Where the record starts, from 1. In ifcXML, where the element at fault starts. */
  readonly line: number;
  readonly message: string;
  readonly entity?: string;
  readonly attribute?: string;
}

/**
 * What became of the text, for code to branch on.
 *
 * - `unread`: the model lacks something that the file says.
 * - `opaque`: the same, for a whole record, which is kept as text.
 * - `missing`: the file lacks something that it must say.
 * - `mistyped`: the value is read, although its type does not allow it.
 * - `irregular`: it is written in a wrong way, and is read all the same.
 */
export type ProblemCode = "unread" | "opaque" | "missing" | "mistyped" | "irregular";

/** A problem as the runtime knows it. Programs get it without the code. */
export interface CodedProblem extends Problem {
  readonly code: ProblemCode;
}

export interface RecordProblem extends CodedProblem {
  /** The slot's position, where it concerns one attribute. */
  readonly position?: number;
}

export function publicProblem(problem: RecordProblem): Problem {
  const fields: Problem & { code?: unknown; position?: unknown } = { ...problem };
  delete fields.code;
  delete fields.position;
  return fields;
}

/** The errors for which an attribute's value, or an item of it, was not read. */
export function lossesAt(problems: readonly RecordProblem[], position: number): RecordProblem[] {
  return problems.filter((each) => each.position === position && each.code !== "irregular");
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

/** The problems as programs get them. Past the limit, one last error stands for the rest. */
export function listProblems(problems: Iterable<CodedProblem> = []): Problem[] {
  const kept: Problem[] = [];
  for (const problem of problems) {
    if (kept.push(publicProblem(problem)) <= MAX_PROBLEMS) continue;
    const message = "the file has more faults, which are not listed";
    kept[MAX_PROBLEMS] = { kind: "syntax", severity: "error", id: null, line: problem.line, message };
    break;
  }
  return kept;
}
