import { ts } from "ts-morph";
import { offsetBefore, type Edit } from "./edits.js";

export interface NewError {
  /** In the file as it is on disk. */
  readonly offset: number;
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
    .map(({ start = 0, code, messageText }) => ({ offset: offsetBefore(start, edits), code, messageText }))
    .filter(({ offset, code }) => !known.has(`${offset} ${code}`))
    .map(({ offset, messageText }) => ({
      offset,
      message: typeof messageText === "string" ? messageText : messageText.messageText,
    }));
}
