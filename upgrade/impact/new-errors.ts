import { ts } from "ts-morph";
import { offsetBefore, type Edit } from "./edits.js";
import type { Span } from "./site.js";

/** Its span is in the file as it is on disk. */
export interface NewError extends Span {
  readonly message: string;
}

/** The compiler's errors for a file of the `fixed` program that the `present` one does not have. */
export function newErrors(
  present: ts.Program,
  fixed: ts.Program,
  file: ts.SourceFile,
  edits: readonly Edit[],
): NewError[] {
  const errorsIn = (program: ts.Program): ts.Diagnostic[] =>
    program
      .getSemanticDiagnostics(program.getSourceFile(file.fileName))
      .filter(({ category }) => category === ts.DiagnosticCategory.Error);
  const after = errorsIn(fixed);
  if (after.length === 0) return [];
  const known = new Set(errorsIn(present).map(({ start = 0, code }) => `${start} ${code}`));
  return after
    .filter(({ start = 0, code }) => !known.has(`${offsetBefore(start, edits)} ${code}`))
    .map(({ start = 0, length = 0, messageText }) => ({
      start: offsetBefore(start, edits),
      end: offsetBefore(start + length, edits),
      message: typeof messageText === "string" ? messageText : messageText.messageText,
    }));
}
