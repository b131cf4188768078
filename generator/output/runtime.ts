export const RUNTIME_FOLDER = "runtime";
export const RUNTIME_INDEX = "index.ts";

/** The module of the runtime that holds all that generated code imports. A breaking change gets a new one. */
export const CODEGEN_MODULE = "codegen/v1";

export const SUFFIXES = { js: ".js", ts: ".ts", none: "" } as const;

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
