import { BindgenError } from "../express/errors.js";
import { releaseOf } from "../templates/ifc/release.js";
import { RELEASE_NAMES, type Release } from "../templates/ifc/schema-names.js";
import { emptyModel, ReadError, readModel, type Issue, type ValidateOptions } from "../templates/index.js";
import { loadBinding, loadRules } from "./loaders.js";
import { readModelFile } from "./model-file.js";

export interface ValidateFileOptions extends ValidateOptions {
  /** Read the file as this release, whatever its header says. */
  readonly schema?: Release | undefined;
  /** The code page of a file that ignores the standard's. */
  readonly encoding?: string | undefined;
}

export interface ValidationReport {
  /** The path as given. */
  readonly file: string;
  /** The name of the schema that it was validated against. */
  readonly schema: string;
  readonly instances: number;
  readonly issues: readonly Issue[];
}

/**
 * Validates an .ifc or .ifczip file with the bindings of its release.
 *
 * @throws {BindgenError} for a file that cannot be read at all, an unknown release, and a rule that no release has.
 */
export async function validateFile(file: string, options: ValidateFileOptions = {}): Promise<ValidationReport> {
  const { schema, encoding } = options;
  if (schema !== undefined && !RELEASE_NAMES.includes(schema))
    throw new BindgenError(`schema takes one of ${RELEASE_NAMES.join(", ")}, not ${JSON.stringify(schema)}.`);
  const bytes = readModelFile(file);
  try {
    const release = schema ?? releaseOf(bytes);
    const [rules, ignore] = [await rulesIn(release, options.rules), await rulesIn(release, options.ignore)];
    const [{ binding }, bindingRules] = await Promise.all([loadBinding[release](), loadRules[release]()]);
    const model = readModel(binding, bytes, { ignoreSchema: schema !== undefined, encoding });
    const issues = bindingRules.validate(model, { ...options, rules, ignore });
    return { file, schema: model.schema.name, instances: model.size, issues };
  } catch (error) {
    if (error instanceof ReadError) throw new BindgenError(`Cannot read ${file}: ${error.message}`, { cause: error });
    throw error;
  }
}

/** Those of the names that the release knows. One list serves files of several releases, so the rest may be another's. */
async function rulesIn(release: Release, names: readonly string[] | undefined): Promise<string[] | undefined> {
  if (names === undefined) return undefined;
  const known: string[] = [];
  for (const name of names) {
    if (await hasRule(release, name)) known.push(name);
    else if (!(await Promise.all(RELEASE_NAMES.map((other) => hasRule(other, name)))).includes(true))
      throw new BindgenError(
        `No release has a rule ${JSON.stringify(name)}. A rule is named like IfcDamper.CorrectTypeAssigned.`,
      );
  }
  return known;
}

async function hasRule(release: Release, name: string): Promise<boolean> {
  const [{ binding }, bindingRules] = await Promise.all([loadBinding[release](), loadRules[release]()]);
  try {
    bindingRules.validate(emptyModel(binding), { rules: [name] });
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}
