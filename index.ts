export { validateFile, type ValidateFileOptions, type ValidationReport } from "./releases/validate-file.js";
export { formatDiagnostic, type Diagnostic } from "./express/diagnostics.js";
export { parseExpress, type Schema } from "./express/index.js";
export { BindgenError } from "./express/errors.js";
export { generate, type GenerateOptions, type GenerateResult } from "./generator/generate.js";
export { fetchSchemas, findSchema, type FetchedSchema, type FetchOptions } from "./generator/ifc/fetch.js";
export type { LookupOptions } from "./generator/ifc/lookup.js";
export type { ReleaseName } from "./generator/ifc/releases.js";
export { lint, type LintOptions, type LintResult } from "./generator/lint.js";
