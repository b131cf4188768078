import { formatDiagnostic, type Diagnostic } from "../express/diagnostics.js";
import { BindgenError, MultilineError } from "../express/errors.js";
import {
  validateFile as validateModelFile,
  type ProjectChecks,
  type ValidateFileOptions as ModelFileOptions,
  type ValidationReport,
} from "../releases/validate-file.js";
import type { SchemaDescriptor } from "../templates/descriptors.js";
import { auditAgainst, type Audit } from "./audit/audit.js";
import { checkAudited } from "./check.js";
import type { IdsDocument } from "./document.js";
import { readIdsFile } from "./read/file.js";
import { IdsError } from "./read/ids-error.js";

export interface ValidateFileOptions extends ModelFileOptions {
  /** Also check this IDS: its path, or what `parseIds` gives. `onNotice` is told of the audit's diagnostics. */
  readonly ids?: string | IdsDocument | undefined;
  /** Check the IDS and nothing else. `issues` is then empty, and `onNotice` is told if the file is damaged. */
  readonly idsOnly?: boolean | undefined;
}

/**
 * Validates a model file with the bindings of its release, and checks it against an IDS if one is given.
 *
 * @throws {BindgenError} for a file that cannot be read at all, an unknown release, and a rule that no release has.
 */
export async function validateFile(file: string, options: ValidateFileOptions = {}): Promise<ValidationReport> {
  const { ids, idsOnly = false, onNotice } = options;
  if (ids === undefined && idsOnly) throw new BindgenError("idsOnly needs ids.");
  const onAudit = (diagnostics: readonly Diagnostic[]): void => {
    for (const diagnostic of diagnostics) onNotice?.(formatDiagnostic(diagnostic));
  };
  return validateModelFile(file, options, ids === undefined ? undefined : idsChecks(ids, idsOnly, onAudit));
}

/** For any number of models. The IDS is read at once, and audited when the first model of each release comes. */
export function idsChecks(
  ids: string | IdsDocument,
  replacesValidation: boolean,
  onAudit: (diagnostics: readonly Diagnostic[]) => void,
): ProjectChecks {
  const document = typeof ids === "string" ? documentAt(ids) : ids;
  const audits = new Map<SchemaDescriptor, Audit>();
  const auditFor = (schema: SchemaDescriptor): Audit => {
    let audit = audits.get(schema);
    if (audit === undefined) {
      audits.set(schema, (audit = auditAgainst(document, { schema })));
      if (audit.diagnostics.length > 0) onAudit(audit.diagnostics);
    }
    return audit;
  };
  return { replacesValidation, check: (model) => checkAudited(model, auditFor(model.schema)) };
}

function documentAt(file: string): IdsDocument {
  try {
    return readIdsFile(file);
  } catch (error) {
    if (!(error instanceof IdsError)) throw error;
    const details = error.diagnostics.flatMap((diagnostic) => formatDiagnostic(diagnostic).split("\n"));
    throw new MultilineError([`Cannot read ${file} as an IDS:`, ...details]);
  }
}
