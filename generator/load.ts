import type { Diagnostic } from "../express/diagnostics.js";
import { parseExpressSources, type Schema } from "../express/index.js";
import type { ReleaseName } from "./ifc/releases.js";
import { readInputs, type Input, type InputOptions } from "./inputs.js";

/** Schemas that were resolved together. */
export interface SchemaGroup {
  readonly release: ReleaseName | undefined;
  readonly schemas: readonly Schema[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Each release stands alone. The other files form one group, since USE and REFERENCE may reach between them. */
export async function loadSchemas(options: InputOptions): Promise<SchemaGroup[]> {
  return parseInputs(await readInputs(options));
}

export function parseInputs(inputs: readonly Input[]): SchemaGroup[] {
  return [...new Set(inputs.map(({ release }) => release))].map((release) => {
    const sources = inputs.filter((input) => input.release === release).map(({ source }) => source);
    return { release, ...parseExpressSources(sources) };
  });
}
