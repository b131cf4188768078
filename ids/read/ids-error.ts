import { formatDiagnostic, type Diagnostic } from "../../express/diagnostics.js";

/** The text is no IDS that can be read. A fault within one specification is that specification's diagnostic instead. */
export class IdsError extends Error {
  override readonly name = "IdsError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => formatDiagnostic({ ...diagnostic, sourceLine: "" })).join("\n"));
    this.diagnostics = diagnostics;
  }
}
