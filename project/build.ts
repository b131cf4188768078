import type { LookupOptions } from "../generator/ifc/lookup.js";
import { generateAll, type FolderResult, type GenerateOptions } from "./generate.js";

export const CONFIG_FILE = "ifc-bindgen.config.json";

/** The lookup options count for each input that has none of its own. */
export interface ConfigOptions extends LookupOptions {
  /** The path of the configuration. Default: `ifc-bindgen.config.json` in the working folder. */
  readonly config?: string | undefined;
  /** Compare only, and write nothing. */
  readonly check?: boolean | undefined;
}

/** Generates all that a configuration file lists, and gives a result for each output folder. */
export async function generateFromConfig(options: ConfigOptions = {}): Promise<FolderResult[]> {
  return generateAll(await configuredRuns(options));
}

export async function configuredRuns({ config = CONFIG_FILE, ...shared }: ConfigOptions): Promise<GenerateOptions[]> {
  // Only a run that reads a configuration pays for loading its validator.
  const { readConfig } = await import("./config/read.js");
  return (await readConfig(config)).map((run) => ({ ...shared, ...run }));
}
