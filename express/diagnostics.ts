import { printable } from "./printable.js";

/** EXPRESS text and the name under which its diagnostics are reported. */
export interface Source {
  readonly file: string;
  readonly text: string;
}

export interface Position {
  readonly source: Source;
  readonly offset: number;
}

export interface Diagnostic {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  readonly sourceLine: string;
}

const lineStartsOf = new WeakMap<Source, readonly number[]>();

function lineStarts(source: Source): readonly number[] {
  let starts = lineStartsOf.get(source);
  if (starts === undefined) {
    starts = [0, ...Array.from(source.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    lineStartsOf.set(source, starts);
  }
  return starts;
}

export function lineOf({ source, offset }: Position): number {
  return lineStarts(source).findLastIndex((start) => start <= offset) + 1;
}

export function diagnostic(severity: Diagnostic["severity"], at: Position, message: string): Diagnostic {
  const starts = lineStarts(at.source);
  const line = lineOf(at);
  const start = starts[line - 1] ?? 0;
  const sourceLine = at.source.text.slice(start, starts[line]).replace(/[\r\n]+$/, "");
  return { severity, message, file: at.source.file, line, column: at.offset - start + 1, sourceLine };
}

/** Collects diagnostics, each once, however often its place is visited. */
export class Reporter {
  readonly #found = new Map<string, Diagnostic>();

  error(at: Position, message: string): void {
    this.#add("error", at, message);
  }

  warning(at: Position, message: string): void {
    this.#add("warning", at, message);
  }

  get diagnostics(): Diagnostic[] {
    return inSourceOrder([...this.#found.values()]);
  }

  #add(severity: Diagnostic["severity"], at: Position, message: string): void {
    const key = `${at.source.file}:${at.offset}:${message}`;
    if (!this.#found.has(key)) this.#found.set(key, diagnostic(severity, at, message));
  }
}

/** By file, in the order the files were met, and then by position. */
export function inSourceOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const files = [...new Set(diagnostics.map(({ file }) => file))];
  return diagnostics.toSorted(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

const SHOWN_BEFORE = 100;
const SHOWN_AFTER = 60;

/** `file:line:column: severity: message`, and any source line with a caret under the place. */
export function formatDiagnostic({ file, line, column, severity, message, sourceLine }: Diagnostic): string {
  const start = Math.max(0, column - 1 - SHOWN_BEFORE);
  const excerpt = sourceLine.slice(start, column + SHOWN_AFTER + SHOWN_BEFORE);
  const shown = excerpt.replace(/[^\t]+/g, (text) => printable(text));
  const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/g, " ");
  const heading = printable(`${file}:${line}:${column}: ${severity}: ${message}`);
  return sourceLine === "" ? heading : `${heading}\n  ${shown}\n  ${indent}^`;
}
