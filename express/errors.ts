import { getSystemErrorMap } from "node:util";

/** A command could not run, for a reason that its user can fix. The message says it all, without a stack trace. */
export class BindgenError extends Error {
  override readonly name = "BindgenError";
}

/** Keeps its lines apart, so that a line break in a file's name is not taken for one of the message's own. */
export class MultilineError extends BindgenError {
  readonly lines: readonly string[];

  constructor(lines: readonly string[]) {
    super(lines.join("\n"));
    this.lines = lines;
  }
}

export function linesOf(error: BindgenError): readonly string[] {
  return error instanceof MultilineError ? error.lines : [error.message];
}

/** Why an operation failed, in a few words: "no such file or directory". */
export function reasonOf(error: unknown): string {
  if (typeof error !== "object" || error === null) return String(error);
  const { errno, code, cause, message } = error as NodeJS.ErrnoException;
  if (cause !== undefined) return reasonOf(cause);
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? (message || code) ?? "unknown reason";
}
