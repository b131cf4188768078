import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { BindgenError, reasonOf } from "../../express/errors.js";
import type { GenerateOptions } from "../options.js";
import { packageRoot } from "../package-root.js";
import { importedNames, linksOf, printLink, withImportSuffix } from "./module-syntax.js";
import type { OutputFolder } from "./plan.js";
import { RuntimeModules } from "./runtime-modules.js";
import {
  BINDING_FILE,
  CODEGEN_MODULE,
  copyExtensionOf,
  GENERATED_MARK,
  RUNTIME_FOLDER,
  RUNTIME_INDEX,
  SUFFIXES,
  type ImportExtension,
} from "./runtime.js";

export const HEADER = "// The runtime of ifc-bindgen (MIT licence), copied by `ifc-bindgen generate`. Do not edit.\n\n";

/** The copy of the runtime for this run's bindings and for those that stay in the output folder. */
export function runtimeFolder(
  bindings: readonly OutputFolder[],
  { out, importExtension = "js" }: Pick<GenerateOptions, "out" | "importExtension">,
): OutputFolder {
  const texts = [...bindings.flatMap(({ files }) => [...files.values()]), ...otherBindingTexts(out, bindings)];
  const names = namesImported(texts, (specifier) => copyExtensionOf(specifier) !== undefined);
  return { name: RUNTIME_FOLDER, files: runtimeFiles(names, importExtension) };
}

/** What modules import from the runtime. */
export function namesImported(texts: readonly string[], isRuntime: (specifier: string) => boolean): string[] {
  return texts
    .flatMap(linksOf)
    .filter(({ specifier }) => isRuntime(specifier))
    .flatMap(({ clause }) => importedNames(clause) ?? []);
}

/**
 * By path with `/`: the modules behind `names`, and an index that exports what `ifc-bindgen/runtime` does of them.
 */
export function runtimeFiles(
  names: readonly string[],
  extension: ImportExtension,
  templates = join(packageRoot(), "templates"),
): Map<string, string> {
  const modules = new RuntimeModules(templates);
  const wanted = new Set(names);
  const reexports = modules.reexportsOf(`${CODEGEN_MODULE}.ts`);
  const roots = reexports.filter((reexport) => reexport.names.some((name) => wanted.has(name)));
  const paths = modules.withImports(roots.map(({ path }) => path));

  const index = reexports
    .filter(({ path }) => paths.has(path))
    .map(({ clause, path }) => printLink({ keyword: "export", clause, specifier: `./${path.replace(/ts$/, "js")}` }));
  const files = new Map([...paths].sort().map((path) => [path, modules.text(path)]));
  files.set(RUNTIME_INDEX, `${index.join("\n")}\n`);
  return new Map([...files].map(([path, text]) => [path, HEADER + withImportSuffix(text, SUFFIXES[extension])]));
}

/** The folder is asked and not the manifest, which may be lost, and knows nothing of a binding that was renamed. */
function otherBindingTexts(out: string, bindings: readonly OutputFolder[]): string[] {
  try {
    // `updateOutput` says what is wrong with an output folder that is none.
    if (!existsSync(out) || !statSync(out).isDirectory()) return [];
    return readdirSync(out)
      .filter((folder) => !bindings.some(({ name }) => name === folder) && isGenerated(join(out, folder)))
      .flatMap((folder) => readdirSync(join(out, folder)).map((file) => join(out, folder, file)))
      .filter((path) => path.endsWith(".ts") && statSync(path, { throwIfNoEntry: false })?.isFile())
      .map((path) => readFileSync(path, "utf8"));
  } catch (error) {
    const { path = out } = error as NodeJS.ErrnoException;
    throw new BindgenError(`Cannot read ${path}: ${reasonOf(error)}.`, { cause: error });
  }
}

/** A schema's binding, or the module of an IDS. */
function isGenerated(folder: string): boolean {
  if (existsSync(join(folder, BINDING_FILE))) return true;
  const index = join(folder, "index.ts");
  return existsSync(index) && statSync(index).isFile() && readFileSync(index, "utf8").startsWith(GENERATED_MARK);
}
