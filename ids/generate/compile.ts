import { join, resolve } from "node:path";
import { hasErrors, type Diagnostic } from "../../express/diagnostics.js";
import { BindgenError } from "../../express/errors.js";
import type { Compiled } from "../../generator/generate.js";
import { RELEASE_NAMES, type ReleaseName } from "../../generator/ifc/releases.js";
import { loadBinding } from "../../releases/loaders.js";
import { auditIds } from "../audit/releases.js";
import type { IdsDocument } from "../document.js";
import { chosenRelease } from "../inputs.js";
import { readIdsFile } from "../read/file.js";
import { IdsError } from "../read/ids-error.js";
import { importsOf } from "./imports.js";
import { findBinding, type PlannedFolders } from "./known-bindings.js";
import { emitModule } from "./module.js";
import { folderNameOf } from "./names.js";
import type { IdsOptions } from "./options.js";
import { runtimeOverlay } from "./runtime-overlay.js";

/** From an IDS file to its folder of the output, with the shipped bindings as the only schema. */
export async function compileIds(file: string, options: IdsOptions, planned: PlannedFolders): Promise<Compiled> {
  const release = releaseFor(file, options, planned);
  const document = readDocument(file);
  if (document instanceof IdsError) return nothingBut(document.diagnostics);
  const { diagnostics } = await auditIds(document, { release });
  if (hasErrors(diagnostics)) return nothingBut(diagnostics);

  const name = folderNameOf(file);
  const imports = importsOf(join(options.out, name), release, options, planned);
  const { binding } = await loadBinding[release]();
  const plain = emitModule(document, binding, imports);
  const formatter = options.format === false ? undefined : await import("../../generator/output/format.js");
  const text = (await formatter?.formatTypeScript(plain)) ?? plain;
  const files = new Map([["index.ts", text], ...runtimeOverlay(text, imports)]);
  const folders = [{ name, runtime: imports.runtime, files }];
  return { folders, bindings: [name], diagnostics, omittedRules: [], runtimeCopy: imports.runtimeCopy };
}

function nothingBut(diagnostics: readonly Diagnostic[]): Compiled {
  return { folders: [], bindings: [], diagnostics, omittedRules: [], runtimeCopy: undefined };
}

function readDocument(file: string): IdsDocument | IdsError {
  try {
    return readIdsFile(file);
  } catch (error) {
    if (error instanceof IdsError) return error;
    throw error;
  }
}

function releaseFor(file: string, { schema, out }: IdsOptions, planned: PlannedFolders): ReleaseName {
  if (schema !== undefined) return chosenRelease(schema);
  const present = RELEASE_NAMES.filter((release) => findBinding(resolve(out, release), planned) !== undefined);
  const inThisRun = present.filter((release) => planned.has(resolve(out, release)));
  const [beside, ...others] = inThisRun.length > 0 ? inThisRun : present;
  if (beside !== undefined && others.length === 0) return beside;
  throw new BindgenError(`Name the release for ${file} (--schema): one of ${RELEASE_NAMES.join(", ")}.`);
}
