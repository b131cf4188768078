import type { Diagnostic } from "../express/diagnostics.js";
import { BindgenError } from "../express/errors.js";
import type { LintOptions as SchemaOptions, LintResult } from "../generator/lint.js";
import { auditIds } from "../ids/audit/releases.js";
import { chosenRelease, idsFilesAmong, isIdsFile } from "../ids/inputs.js";
import { readIdsFile } from "../ids/read/file.js";
import { IdsError } from "../ids/read/ids-error.js";
import type { Release } from "../templates/ifc/schema-names.js";

/** Among `schemas` there may be the paths of IDS files, which end in `.ids`. */
export interface LintOptions extends SchemaOptions {
  /** The release to audit IDS files against. Default: for each specification, those that it lists. */
  readonly schema?: string | undefined;
}

/** Reports the errors and warnings in schemas, and then those in IDS files. */
export async function lint(options: LintOptions): Promise<LintResult> {
  const files = idsFilesAmong(options.schemas);
  const schemas = options.schemas.filter((input) => !isIdsFile(input));
  if (options.schema !== undefined && files.length === 0)
    throw new BindgenError("--schema is for .ids files, and there is none among the inputs.");
  const release = options.schema === undefined ? undefined : chosenRelease(options.schema);
  const found: (readonly Diagnostic[])[] = [];
  if (schemas.length > 0 || files.length === 0) {
    // The EXPRESS parser takes longer to load than an audit takes.
    const generator = await import("../generator/lint.js");
    found.push((await generator.lint({ ...options, schemas })).diagnostics);
  }
  for (const file of files) found.push(await lintIds(file, release));
  return { diagnostics: found.flat() };
}

async function lintIds(file: string, release: Release | undefined): Promise<readonly Diagnostic[]> {
  try {
    return (await auditIds(readIdsFile(file), { release })).diagnostics;
  } catch (error) {
    if (error instanceof IdsError) return error.diagnostics;
    throw error;
  }
}
