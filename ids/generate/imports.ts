import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { BindgenError } from "../../express/errors.js";
import type { ReleaseName } from "../../generator/ifc/releases.js";
import {
  CODEGEN_MODULE,
  copyExtensionOf,
  copySpecifier,
  RUNTIME_FOLDER,
  SUFFIXES,
  type ImportExtension,
} from "../../generator/output/runtime.js";
import { findBinding, type KnownBinding, type PlannedFolders } from "./known-bindings.js";
import type { IdsOptions } from "./options.js";

/** Where a module finds the bindings, and the very runtime that made their models: no other can look into those. */
export interface Imports {
  readonly bindings: string;
  readonly runtime: string;
  /** Set where the runtime is the copy in the module's own output folder. */
  readonly runtimeCopy?: ImportExtension;
  /** Set where it is the copy in another output folder, which lacks the IDS helpers. The path starts from the module. */
  readonly otherCopy?: { readonly path: string; readonly extension: ImportExtension };
}

const PACKAGE = "ifc-bindgen";

/** `folder` is the module's own. */
export function importsOf(folder: string, release: ReleaseName, options: IdsOptions, planned: PlannedFolders): Imports {
  const place = options.bindings === undefined ? resolve(options.out, release) : folderOf(options.bindings, folder);
  const binding = place === undefined ? undefined : findBinding(place, planned);
  if (binding === undefined) {
    if (options.bindings !== undefined) refusePathFromWorkingFolder(options.bindings, folder, planned);
    const { bindings = `${PACKAGE}/${release}`, runtime = `${PACKAGE}/${CODEGEN_MODULE}` } = options;
    return { bindings, runtime };
  }
  refuseUnfit(binding, release);
  const extension = options.importExtension ?? copyExtensionOf(binding.runtime) ?? "js";
  const bindings = options.bindings ?? `../${release}/index${SUFFIXES[extension]}`;
  return { bindings, ...(options.runtime === undefined ? runtimeOf(binding, folder) : { runtime: options.runtime }) };
}

function runtimeOf({ folder: place, runtime }: KnownBinding, folder: string): Omit<Imports, "bindings"> {
  const extension = copyExtensionOf(runtime);
  if (extension === undefined) {
    return { runtime: isRelative(runtime) ? specifierOf(resolve(place, runtime), folder) : runtime };
  }
  if (dirname(place) === dirname(resolve(folder))) return { runtime: copySpecifier(extension), runtimeCopy: extension };
  const path = specifierOf(join(dirname(place), RUNTIME_FOLDER), folder);
  return { runtime: `./${RUNTIME_FOLDER}/index${SUFFIXES[extension]}`, otherCopy: { path, extension } };
}

/** Such a path is what a shell completes, and would give a module that imports nothing. */
function refusePathFromWorkingFolder(specifier: string, folder: string, planned: PlannedFolders): void {
  const meant = folderOf(specifier, ".");
  if (meant === undefined || findBinding(meant, planned) === undefined) return;
  const corrected = specifierOf(resolve(specifier), folder);
  throw new BindgenError(
    `--bindings starts from the module's folder, ${folder}. Write ${corrected}, not ${specifier}.`,
  );
}

function refuseUnfit({ folder, isPartial }: KnownBinding, release: ReleaseName): void {
  const shown = relative(".", folder);
  if (basename(folder) !== release) throw new BindgenError(`The bindings in ${shown} are not those of ${release}.`);
  if (!isPartial) return;
  throw new BindgenError(
    `The bindings in ${shown} were generated with --only, so a check could miss what a model holds. ` +
      "Generate the whole release, or name other bindings with --bindings.",
  );
}

/** The folder of the bindings, if the specifier is a path. */
function folderOf(specifier: string, from: string): string | undefined {
  if (specifier.startsWith("file:///")) return folderOf(fileURLToPath(specifier), from);
  if (!isRelative(specifier) && !specifier.startsWith("/")) return undefined;
  return resolve(from, specifier.replace(/\/index(\.[jt]s)?$/, ""));
}

function isRelative(specifier: string): boolean {
  return /^\.\.?\//.test(specifier);
}

function specifierOf(path: string, from: string): string {
  const steps = relative(from, path).replaceAll(sep, "/");
  return isRelative(steps) ? steps : `./${steps}`;
}
