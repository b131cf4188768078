import { setImmediate } from "node:timers/promises";
import { hasErrors, type Diagnostic } from "../express/diagnostics.js";
import type { Compilation } from "./compile.js";
import { optionalFilesAtHand } from "./ifc/optional-files.js";
import { readInputs } from "./inputs.js";
import { refuseBadOptions, type GenerateOptions } from "./options.js";
import { cacheRun, readCachedRun } from "./output/run-cache.js";
import { runKey } from "./output/run-key.js";
import { runtimeFolder } from "./output/runtime-copy.js";
import { updateOutput, type OutputReport } from "./output/update.js";

export type { GenerateOptions };

export interface GenerateResult extends OutputReport {
  /** The folders of this call's bindings. */
  readonly bindings: readonly string[];
  /** If one is an error, the output folder was not looked at, and all other lists are empty. */
  readonly diagnostics: readonly Diagnostic[];
  /** What is not in a binding, because it needs something that `only` left out or that cannot be compiled. */
  readonly omittedRules: Compilation["omittedRules"];
}

const NOTHING_DONE = { bindings: [], changed: [], missing: [], surplus: [], written: [], kept: [], omittedRules: [] };

/** Writes a folder of TypeScript for each schema. Faults in a schema are returned; a `BindgenError` is thrown for others. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  refuseBadOptions(options);
  const inputs = await readInputs(options);
  const key = runKey(inputs, options, await optionalFilesAtHand(inputs, options));
  const cached = readCachedRun(key, options);
  // A cached run does not even load the compiler.
  const compilation = cached ?? (await (await import("./compile.js")).compile(inputs, options));
  const { folders, bindings, diagnostics, omittedRules } = compilation;
  if (hasErrors(diagnostics)) return { ...NOTHING_DONE, diagnostics };
  // Two turns of the event loop, so that a Ctrl-C from the time of compiling is heard before anything is written.
  await setImmediate();
  await setImmediate();
  const copy = options.runtime === undefined ? [runtimeFolder(folders, options)] : [];
  const report = updateOutput([...folders, ...copy], options);
  if (cached === undefined && options.check !== true) cacheRun(key, compilation, options);
  return { bindings, ...report, diagnostics, omittedRules };
}
