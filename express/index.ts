import { decodeSchemaText } from "./decode.js";
import { hasErrors, Reporter, type Diagnostic, type Source } from "./diagnostics.js";
import { resolveSchema } from "./resolve/resolve.js";
import { reportDuplicate } from "./resolve/scope.js";
import type { Schema } from "./schema/declarations.js";
import { parseSource } from "./syntax/parser.js";

export type { Schema };

export interface ParseResult {
  /** One for each SCHEMA. None after a syntax error; after other errors, what could be linked. */
  readonly schemas: readonly Schema[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface ParseOptions {
  /** The name under which diagnostics are reported. */
  readonly file?: string;
}

/** Parses and resolves EXPRESS text. Faults in the text come back as diagnostics and are never thrown. */
export function parseExpress(input: string | Uint8Array, { file = "<input>" }: ParseOptions = {}): ParseResult {
  const text = typeof input === "string" ? input.replace(/^\uFEFF/, "") : decodeSchemaText(input);
  return parseExpressSources([{ file, text }]);
}

/** Like `parseExpress`, for several files whose schemas may USE and REFERENCE each other. */
export function parseExpressSources(sources: readonly Source[]): ParseResult {
  const reporter = new Reporter();
  const trees = sources.flatMap((source) => parseSource(source, reporter));
  // A declaration with a syntax error is missing from the tree, and every use of it would be reported as well.
  if (hasErrors(reporter.diagnostics)) return { schemas: [], diagnostics: reporter.diagnostics };
  for (const { name } of trees) {
    const first = trees.find(
      (other) => other.name.at.source === name.at.source && other.name.text.toLowerCase() === name.text.toLowerCase(),
    );
    if (first !== undefined && first.name !== name) reportDuplicate(reporter, name.text, name.at, first.name.at);
  }
  const schemas = trees.map((tree) => resolveSchema(tree, trees, reporter));
  return { schemas, diagnostics: reporter.diagnostics };
}
