import { BindgenError } from "../generator/errors.js";
import type { ReleaseName } from "../generator/ifc/releases.js";
import { releaseOf } from "../templates/ifc/release.js";
import type { Issue, ReadOptions, ValidateOptions } from "../templates/index.js";
import { ReadError } from "../templates/step/read-error.js";
import { readModelFile } from "./model-file.js";

export interface ValidateFileOptions extends ValidateOptions {
  /** Read the file as this release, whatever its header says. */
  readonly schema?: ReleaseName | undefined;
  /** The code page of a file that ignores the standard's. */
  readonly encoding?: string | undefined;
}

export interface ValidationReport {
  /** The path as given. */
  readonly file: string;
  /** The name of the schema that it was judged by. */
  readonly schema: string;
  readonly instances: number;
  readonly issues: readonly Issue[];
}

interface Judge {
  check(bytes: Uint8Array, reading: ReadOptions, options: ValidateOptions): Omit<ValidationReport, "file">;
  hasRule(name: string): boolean;
}

function judge<Model extends { readonly size: number; readonly schema: { readonly name: string } }>(
  { read, createModel }: { read: (input: Uint8Array, options: ReadOptions) => Model; createModel: () => Model },
  { validate }: { validate: (model: NoInfer<Model>, options: ValidateOptions) => Issue[] },
): Judge {
  return {
    check(bytes, reading, options) {
      const model = read(bytes, reading);
      return { schema: model.schema.name, instances: model.size, issues: validate(model, options) };
    },
    hasRule(name) {
      try {
        validate(createModel(), { rules: [name] });
        return true;
      } catch (error) {
        if (error instanceof TypeError) return false;
        throw error;
      }
    },
  };
}

const JUDGES: Record<ReleaseName, () => Promise<Judge>> = {
  ifc2x3: async () => judge(await import("../generated/ifc2x3/index.js"), await import("../generated/ifc2x3/rules.js")),
  ifc4: async () => judge(await import("../generated/ifc4/index.js"), await import("../generated/ifc4/rules.js")),
  ifc4x3: async () => judge(await import("../generated/ifc4x3/index.js"), await import("../generated/ifc4x3/rules.js")),
};

/**
 * Validates an .ifc or .ifczip file with the bindings of its release.
 *
 * @throws {BindgenError} for a file that cannot be read at all, and for a name that is a rule of no release.
 */
export async function validateFile(file: string, options: ValidateFileOptions = {}): Promise<ValidationReport> {
  const { schema, encoding } = options;
  const bytes = readModelFile(file);
  try {
    const release = schema ?? releaseOf(bytes);
    const [rules, ignore] = [await namesIn(release, options.rules), await namesIn(release, options.ignore)];
    const reading = { ignoreSchema: schema !== undefined, ...(encoding !== undefined && { encoding }) };
    return { file, ...(await JUDGES[release]()).check(bytes, reading, { ...options, rules, ignore }) };
  } catch (error) {
    if (error instanceof ReadError) throw new BindgenError(`Cannot read ${file}: ${error.message}`, { cause: error });
    throw error;
  }
}

/** One list of rules serves files of several releases, so a name need only be known to one of them. */
async function namesIn(release: ReleaseName, names: readonly string[] | undefined): Promise<string[] | undefined> {
  if (names === undefined) return undefined;
  const own = await JUDGES[release]();
  const foreign = names.filter((name) => !own.hasRule(name));
  const all = foreign.length === 0 ? [] : await Promise.all(Object.values(JUDGES).map((load) => load()));
  const unknown = foreign.find((name) => !all.some((each) => each.hasRule(name)));
  if (unknown === undefined) return names.filter((name) => !foreign.includes(name));
  throw new BindgenError(
    `No release has a rule ${JSON.stringify(unknown)}. A rule is named like IfcDamper.CorrectTypeAssigned.`,
  );
}
