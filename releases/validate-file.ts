import { BindgenError } from "../express/errors.js";
import type { SchemaDescriptor } from "../templates/descriptors.js";
import type { SpecificationResult } from "../templates/ifc/ids/index.js";
import { RELEASE_NAMES, type Release } from "../templates/ifc/schema-names.js";
import { ReadError, type Issue, type ValidateOptions } from "../templates/index.js";
import { StoredModel } from "../templates/model/model.js";
import { damageWarning, watchForDamage } from "./damage.js";
import { loadRules } from "./loaders.js";
import { readModelFile } from "./model-file.js";
import { openModel } from "./open-model.js";
import { rulesIn, type ForeignRule } from "./rule-choice.js";

export interface ValidateFileOptions extends ValidateOptions {
  /** Read the file as this release, whatever its header says. */
  readonly schema?: Release | undefined;
  /** The code page of a file that ignores the standard's. */
  readonly encoding?: string | undefined;
  /** Told of each name in `rules` or `ignore` that only other releases have, and which rules the file's release has. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

export interface ValidationReport {
  /** The path as given. */
  readonly file: string;
  /** The name of the schema that it was validated against. */
  readonly schema: string;
  readonly instances: number;
  readonly issues: readonly Issue[];
  /** With an IDS, the verdict on each of its specifications. */
  readonly specifications?: readonly SpecificationResult[];
}

/** What a project demands of a model beyond its schema. The IDS that says so is read in a later layer. */
export interface ProjectChecks {
  readonly replacesValidation: boolean;
  check(model: { readonly schema: SchemaDescriptor }): SpecificationResult[];
}

/**
 * Validates an .ifc, ifcXML or .ifczip file with the bindings of its release.
 *
 * @throws {BindgenError} for a file that cannot be read at all, an unknown release, and a rule that no release has.
 */
export async function validateFile(
  file: string,
  options: ValidateFileOptions = {},
  project?: ProjectChecks,
): Promise<ValidationReport> {
  const { report, foreignRules, warning } = await checkFile(file, options, project);
  for (const { message } of foreignRules) options.onNotice?.(message);
  if (warning !== undefined) options.onNotice?.(warning);
  return report;
}

interface CheckedFile {
  readonly report: ValidationReport;
  readonly foreignRules: readonly ForeignRule[];
  /** That the file is damaged, where it was not validated and so no issue says so. */
  readonly warning: string | undefined;
}

/** `validateFile`, for a caller that has more to say about the rules of other releases. */
export async function checkFile(
  file: string,
  options: Omit<ValidateFileOptions, "onNotice">,
  project?: ProjectChecks,
): Promise<CheckedFile> {
  const { schema, encoding } = options;
  if (schema !== undefined && !RELEASE_NAMES.includes(schema))
    throw new BindgenError(`schema takes one of ${RELEASE_NAMES.join(", ")}, not ${JSON.stringify(schema)}.`);
  const bytes = readModelFile(file);
  try {
    const { release, model } = await openModel(bytes, { schema, encoding });
    const [rules, ignore] = [await rulesIn(release, options.rules), await rulesIn(release, options.ignore)];
    const bindingRules = project?.replacesValidation ? undefined : await loadRules[release]();
    const issues = bindingRules?.validate(model, { ...options, rules: rules.known, ignore: ignore.known }) ?? [];
    const check = (): Pick<ValidationReport, "specifications"> | undefined =>
      project && { specifications: project.check(model) };
    const { result: verdicts, damage } = project?.replacesValidation
      ? watchForDamage(StoredModel.storeOf(model), check)
      : { result: check(), damage: [] };
    return {
      report: { file, schema: model.schema.name, instances: model.size, issues, ...verdicts },
      foreignRules: [...rules.foreign, ...ignore.foreign],
      warning: damageWarning(file, damage),
    };
  } catch (error) {
    if (error instanceof ReadError) throw new BindgenError(`Cannot read ${file}: ${error.message}`, { cause: error });
    throw error;
  }
}
