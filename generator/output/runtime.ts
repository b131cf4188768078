import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { packageRoot } from "../package-root.js";

export const RUNTIME_FOLDER = "runtime";

const SUFFIXES = { js: ".js", ts: ".ts", none: "" } as const;

export type ImportExtension = keyof typeof SUFFIXES;

export function isImportExtension(value: string): value is ImportExtension {
  return Object.hasOwn(SUFFIXES, value);
}

/** How a binding imports the copy of the runtime beside it. */
export function copySpecifier(extension: ImportExtension): string {
  return `../${RUNTIME_FOLDER}/index${SUFFIXES[extension]}`;
}

/** The extension with which `specifier` imports the copy, or `undefined` if it imports another runtime. */
export function copyExtensionOf(specifier: string | undefined): ImportExtension | undefined {
  return Object.keys(SUFFIXES)
    .filter(isImportExtension)
    .find((extension) => copySpecifier(extension) === specifier);
}

const HEADER = "// The runtime of ifc-bindgen (MIT licence), copied by `ifc-bindgen generate`. Do not edit.\n\n";
const RELATIVE_IMPORT = /(\b(?:from|import)\s*\(?\s*"\.\.?\/[^"]*)\.js"/g;

/** The runtime's source, by path with `/`. */
export function runtimeFiles(
  extension: ImportExtension,
  templates = join(packageRoot(), "templates"),
): Map<string, string> {
  const paths = readdirSync(templates, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ts"));
  return new Map(
    paths.sort().map((path) => {
      const text = readFileSync(join(templates, path), "utf8").replaceAll("\r\n", "\n");
      return [path.replaceAll(sep, "/"), HEADER + text.replace(RELATIVE_IMPORT, `$1${SUFFIXES[extension]}"`)];
    }),
  );
}
