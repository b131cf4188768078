import { MAX_PROBLEMS, type CodedProblem, type Problem, type ProblemCode } from "../model/problem.js";
import type { Member } from "../schema/layout.js";
import { ReadError } from "./read-error.js";

/** A problem of a record before it has a line. */
export interface Fault extends Pick<CodedProblem, "kind" | "severity" | "code" | "message"> {
  readonly slot: Member | undefined;
}

/** A problem outside the records of instances, before it has a line. */
export interface FileFault extends Omit<CodedProblem, "line"> {
  readonly offset: number;
}

export function syntaxError(offset: number, message: string, code: ProblemCode = "unread"): FileFault {
  return { kind: "syntax", severity: "error", code, id: null, offset, message };
}

/** Each piece of text outside the records is kept in memory, so a file that is little else is refused. */
export function refuseRubble(pieces: number): void {
  if (pieces > MAX_PROBLEMS) throw new ReadError(`The file has more than ${MAX_PROBLEMS} faults outside its records.`);
}

const MAX_ERRORS = 10;

/** Collects what is wrong with one record. A list of a million bad items makes a few faults, not a million. */
export class Faults {
  list: Fault[] = [];
  #slot: Member | undefined;
  #errors = 0;
  #hasWarned = false;
  #hasTolerated = false;

  reset(): void {
    if (this.list.length > 0) this.list = [];
    this.enter(undefined);
  }

  /** Sets the attribute that the next faults concern. */
  enter(slot: Member | undefined): void {
    this.#slot = slot;
    this.#errors = 0;
    this.#hasWarned = false;
    this.#hasTolerated = false;
  }

  error(kind: Problem["kind"], message: string, code: ProblemCode = "unread"): void {
    if (++this.#errors > MAX_ERRORS + 1) return;
    if (this.#errors <= MAX_ERRORS) this.#add({ kind, severity: "error", code }, message);
    else this.#add({ kind, severity: "error", code: "unread" }, "has more faults, which are not listed");
  }

  /** An error in how a value is written, which is read whole all the same. One stands for all of an attribute. */
  tolerate(message: string): void {
    if (!this.#hasTolerated) this.#add({ kind: "attribute", severity: "error", code: "irregular" }, message);
    this.#hasTolerated = true;
  }

  warn(message: string, kind: Problem["kind"] = "syntax"): void {
    if (!this.#hasWarned) this.#add({ kind, severity: "warning", code: "irregular" }, message);
    this.#hasWarned = true;
  }

  #add(nature: Omit<Fault, "slot" | "message">, message: string): void {
    const slot = this.#slot;
    this.list.push({ ...nature, slot, message: slot === undefined ? message : `${slot.name}: ${message}` });
  }
}
