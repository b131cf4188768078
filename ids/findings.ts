import type { Diagnostic } from "../express/diagnostics.js";
import type { Located } from "./document.js";

/** An IDS file's lines, for the diagnostics that quote them. */
export class SourceLines {
  readonly #file: string;
  readonly #lines: readonly string[];

  constructor({ file, text }: { readonly file: string; readonly text: string }) {
    this.#file = file;
    this.#lines = text.split("\n");
  }

  diagnostic(severity: Diagnostic["severity"], { line, column }: Located, message: string): Diagnostic {
    return { severity, message, file: this.#file, line, column, sourceLine: this.#lines[line - 1] ?? "" };
  }
}

/** Collects the diagnostics of one part of a file, each once. */
export class Findings {
  readonly #source: SourceLines;
  readonly #found = new Map<string, Diagnostic>();

  constructor(source: SourceLines) {
    this.#source = source;
  }

  add(severity: Diagnostic["severity"], at: Located, message: string): void {
    this.#found.set(`${at.line}:${at.column}:${message}`, this.#source.diagnostic(severity, at, message));
  }

  error(at: Located, message: string): void {
    this.add("error", at, message);
  }

  warning(at: Located, message: string): void {
    this.add("warning", at, message);
  }

  get diagnostics(): Diagnostic[] {
    return byPosition([...this.#found.values()]);
  }
}

export function byPosition(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...diagnostics].sort((a, b) => a.line - b.line || a.column - b.column);
}

const MAX_QUOTED = 80;
const MAX_LISTED = 5;

/** The file's own text, set off so that its spaces show. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

/** `A, B or C`, cut short where there are many. */
export function listed(names: Iterable<string>, conjunction: "or" | "and" = "or"): string {
  const all = [...new Set(names)];
  const shown = all.length > MAX_LISTED + 1 ? [...all.slice(0, MAX_LISTED), `${all.length - MAX_LISTED} more`] : all;
  const last = shown.pop() ?? "";
  return shown.length === 0 ? last : `${shown.join(", ")} ${conjunction} ${last}`;
}

/** The end of a message that has no near name to offer. */
export function choices(names: Iterable<string>): string {
  return `; the choices are ${listed(names, "and")}`;
}
