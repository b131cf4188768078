import type { Problem } from "../model/problem.js";

/** A file that cannot be read at all, or the first error of a strict reading. */
export class ReadError extends Error {
  override readonly name = "ReadError";
  /** The line, from 1, where the cause has one. The message names it too. */
  readonly line: number | undefined;
  /** The error that stopped a strict reading. */
  readonly problem: Problem | undefined;

  constructor(message: string, line?: number, problem?: Problem) {
    super(line === undefined ? message : `Line ${line}: ${message}`);
    this.line = line;
    this.problem = problem;
  }
}
