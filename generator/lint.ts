import type { Diagnostic } from "../express/diagnostics.js";
import type { InputOptions } from "./inputs.js";
import { loadSchemas } from "./load.js";

export type LintOptions = InputOptions;

export interface LintResult {
  readonly diagnostics: readonly Diagnostic[];
}

/** Parses and resolves schemas, and reports their errors and warnings. */
export async function lint(options: LintOptions): Promise<LintResult> {
  const groups = await loadSchemas(options);
  return { diagnostics: groups.flatMap(({ diagnostics }) => diagnostics) };
}
