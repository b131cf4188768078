import type { CodedProblem, ProblemCode, RecordProblem } from "../templates/model/problem.js";
import type { Draft, Place } from "./drafts.js";

const MAX_QUOTED = 60;

/** A problem before its instance has a number. */
export interface Finding extends Place, Pick<CodedProblem, "kind" | "severity" | "code" | "line" | "message"> {}

/** Collects what is wrong with a file. */
export class Findings {
  readonly list: Finding[] = [];
  readonly #faultyPositions = new Map<Draft | undefined, Set<number | undefined>>();

  error(place: Place, line: number, message: string, code: ProblemCode = "unread"): void {
    this.add({ ...place, kind: place.draft ? "attribute" : "syntax", severity: "error", code, line, message });
  }

  /** One stands for those of its code that follow it in an attribute. */
  warn(place: Place, line: number, message: string, code: ProblemCode = "irregular"): void {
    const last = this.list.at(-1);
    if (place.member && last?.code === code && last.draft === place.draft && last.member === place.member) return;
    this.add({ ...place, kind: place.draft ? "attribute" : "syntax", severity: "warning", code, line, message });
  }

  add(finding: Finding): void {
    const { draft, member, severity } = finding;
    this.list.push(finding);
    if (severity === "error")
      this.#faultyPositions.set(draft, (this.#faultyPositions.get(draft) ?? new Set()).add(member?.position));
  }

  hasError(draft: Draft, position: number): boolean {
    return this.#faultyPositions.get(draft)?.has(position) === true;
  }
}

export function toProblem({ draft, member, message, ...nature }: Finding): RecordProblem {
  return {
    ...nature,
    id: draft?.id ?? null,
    message: member === undefined ? message : `${member.name}: ${message}`,
    ...(draft && { entity: draft.entity }),
    // Without a position, a problem would cast doubt on every attribute.
    ...(draft?.kind && { position: member?.position ?? -1 }),
    ...(member && { attribute: member.name }),
  };
}

/** The file's text, for a message. */
export function quoted(text: string): string {
  const trimmed = text.trim();
  return JSON.stringify(trimmed.length > MAX_QUOTED ? `${trimmed.slice(0, MAX_QUOTED)}…` : trimmed);
}
