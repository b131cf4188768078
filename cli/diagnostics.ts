import { formatDiagnostic, type Diagnostic } from "../express/diagnostics.js";
import { counted } from "./terminal.js";

/** Each diagnostic with its source line, and then the totals. */
export function diagnosticLines(diagnostics: readonly Diagnostic[]): string[] {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const totals = `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}.`;
  return [...diagnostics.flatMap((diagnostic) => formatDiagnostic(diagnostic).split("\n")), totals];
}
