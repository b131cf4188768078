import { hasErrors, inSourceOrder, Reporter, type Diagnostic } from "../express/diagnostics.js";
import { reportRulesNeverFalse } from "./analysis/never-false.js";
import type { InputOptions } from "./inputs.js";
import { loadSchemas, type SchemaGroup } from "./load.js";

export type LintOptions = InputOptions;

export interface LintResult {
  readonly diagnostics: readonly Diagnostic[];
}

/** Parses and resolves schemas, and reports their errors and warnings. */
export async function lint(options: LintOptions): Promise<LintResult> {
  const groups = await loadSchemas(options);
  return { diagnostics: groups.flatMap(lintGroup) };
}

function lintGroup({ schemas, diagnostics }: SchemaGroup): readonly Diagnostic[] {
  // After an error some names are not linked, and a sound rule could look idle.
  if (hasErrors(diagnostics)) return diagnostics;
  const reporter = new Reporter();
  for (const schema of schemas) reportRulesNeverFalse(schema, reporter);
  return inSourceOrder([...diagnostics, ...reporter.diagnostics]);
}
