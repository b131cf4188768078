import type { CodedProblem, ProblemCode, RecordProblem } from "../templates/model/problem.js";
import type { Member } from "../templates/schema/layout.js";
import type { Draft, Place } from "./drafts.js";

const MAX_QUOTED = 60;

/** Without any position, a problem would cast doubt on every attribute. */
const NO_ATTRIBUTE = -1;

/** A problem before its instance has a number. */
export interface Finding extends Place, Pick<CodedProblem, "kind" | "severity" | "code" | "line" | "message"> {}

/** Collects what is wrong with a file. Fields are copied one by one, since spread objects take several times the memory. */
export class Findings {
  readonly list: Finding[] = [];
  readonly #faulty = new Map<Member, Set<Draft | undefined>>();

  error({ draft, member }: Place, line: number, message: string, code: ProblemCode = "unread"): void {
    this.add({ draft, member, kind: draft ? "attribute" : "syntax", severity: "error", code, line, message });
  }

  /** One stands for those of its code that follow it in an attribute. */
  warn({ draft, member }: Place, line: number, message: string, code: ProblemCode = "irregular"): void {
    const last = this.list.at(-1);
    if (member && last?.code === code && last.draft === draft && last.member === member) return;
    this.add({ draft, member, kind: draft ? "attribute" : "syntax", severity: "warning", code, line, message });
  }

  add(finding: Finding): void {
    const { draft, member, severity } = finding;
    this.list.push(finding);
    if (member && severity === "error")
      this.#faulty.set(member, (this.#faulty.get(member) ?? new Set<Draft>()).add(draft));
  }

  hasError(draft: Draft, member: Member): boolean {
    return this.#faulty.get(member)?.has(draft) === true;
  }
}

export function toProblem({ draft, member, kind, severity, code, line, message }: Finding): RecordProblem {
  if (draft === undefined) return { kind, severity, code, id: null, line, message };
  const { id, entity } = draft;
  if (member === undefined) return { kind, severity, code, id, line, message, entity, position: NO_ATTRIBUTE };
  const { name: attribute, position } = member;
  return { kind, severity, code, id, line, message: `${attribute}: ${message}`, entity, attribute, position };
}

/** The file's text, for a message. */
export function quoted(text: string): string {
  const trimmed = text.trim();
  return JSON.stringify(trimmed.length > MAX_QUOTED ? `${trimmed.slice(0, MAX_QUOTED)}…` : trimmed);
}
