import { setImmediate } from "node:timers/promises";
import { hasErrors, type Diagnostic } from "../express/diagnostics.js";
import { BindgenError } from "../express/errors.js";
import type { Compilation } from "./compile.js";
import { optionalFilesAtHand } from "./ifc/optional-files.js";
import { readInputs } from "./inputs.js";
import type { GenerateOptions } from "./options.js";
import { cacheRun, readCachedRun } from "./output/run-cache.js";
import { runKey } from "./output/run-key.js";
import { runtimeFolder } from "./output/runtime-copy.js";
import type { ImportExtension } from "./output/runtime.js";
import { updateOutput, type OutputReport, type UpdateOptions } from "./output/update.js";

export interface GenerateResult extends OutputReport {
  /** The folders of this call's bindings. */
  readonly bindings: readonly string[];
  /** If one is an error, the output folder was not looked at, and all other lists are empty. */
  readonly diagnostics: readonly Diagnostic[];
  /** What is not in a binding, because it needs something that `only` left out or that cannot be compiled. */
  readonly omittedRules: Compilation["omittedRules"];
}

const NOTHING_DONE = { bindings: [], changed: [], missing: [], surplus: [], written: [], kept: [], omittedRules: [] };

/** What one call compiled, before anything is written. */
export interface Compiled extends Compilation {
  /** What the imports end in, if its folders need the copy of the runtime. */
  readonly runtimeCopy: ImportExtension | undefined;
  readonly onWritten?: () => void;
}

/** Two turns of the event loop, so that a Ctrl-C from the time of compiling is heard before anything is written. */
export async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** Faults in a schema are among the diagnostics; a `BindgenError` is thrown for others. */
export async function compileOrRecall(options: GenerateOptions): Promise<Compiled> {
  const inputs = await readInputs(options);
  const key = runKey(inputs, options, await optionalFilesAtHand(inputs, options));
  const runtimeCopy = options.runtime === undefined ? (options.importExtension ?? "js") : undefined;
  const cached = readCachedRun(key, options);
  // A cached run does not even load the compiler.
  if (cached !== undefined) return { ...cached, runtimeCopy };
  const compilation = await (await import("./compile.js")).compile(inputs, options);
  const onWritten = (): void => {
    cacheRun(key, compilation, options);
  };
  return { ...compilation, runtimeCopy, onWritten };
}

/** Updates one output folder with all of `parts`, or leaves it alone if one has an error. */
export function writeCompiled(parts: readonly Compiled[], options: UpdateOptions): GenerateResult {
  const diagnostics = parts.flatMap((part) => part.diagnostics);
  if (hasErrors(diagnostics)) return { ...NOTHING_DONE, diagnostics };
  const { out } = options;
  const folders = parts.flatMap((part) => part.folders);
  const importExtension = sharedExtension(parts, out);
  const copy = importExtension === undefined ? [] : [runtimeFolder(folders, { out, importExtension })];
  const report = updateOutput([...folders, ...copy], options);
  if (options.check !== true) for (const part of parts) part.onWritten?.();
  const bindings = parts.flatMap((part) => part.bindings);
  return { bindings, ...report, diagnostics, omittedRules: parts.flatMap((part) => part.omittedRules) };
}

function sharedExtension(parts: readonly Compiled[], out: string): ImportExtension | undefined {
  const extensions = [...new Set(parts.flatMap(({ runtimeCopy }) => runtimeCopy ?? []))];
  if (extensions.length <= 1) return extensions[0];
  throw new BindgenError(
    `The inputs for ${out} share a runtime, so their imports must end alike, not in ${extensions.join(" and ")}.`,
  );
}
