import { setImmediate } from "node:timers/promises";
import { hasErrors, type Diagnostic } from "../express/diagnostics.js";
import type { Compilation } from "./compile.js";
import { readInputs, type Input } from "./inputs.js";
import { refuseBadOptions, type GenerateOptions } from "./options.js";
import { Renderer } from "./output/renderer.js";
import { runKey } from "./output/run-key.js";
import { recall, remember } from "./output/run-memory.js";
import { updateOutput, type OutputReport } from "./output/update.js";

export type { GenerateOptions };

export interface GenerateResult extends OutputReport {
  /** The folders of this call's bindings. */
  readonly bindings: readonly string[];
  /** If one is an error, the output folder was not looked at, and all other lists are empty. */
  readonly diagnostics: readonly Diagnostic[];
  /** With `only`: the rules that are not in a binding, because they need something that was left out. */
  readonly omittedRules: Compilation["omittedRules"];
}

const NOTHING_DONE = { bindings: [], changed: [], missing: [], surplus: [], written: [], kept: [], omittedRules: [] };

/** Writes a folder of TypeScript for each schema. Faults in a schema are returned; a `BindgenError` is thrown for others. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  refuseBadOptions(options);
  const inputs = await readInputs(options);
  const key = runKey(inputs, options);
  const recalled = recall(key, options);
  const compilation = recalled ?? (await compileAfresh(inputs, options));
  const { folders, bindings, diagnostics, omittedRules } = compilation;
  if (hasErrors(diagnostics)) return { ...NOTHING_DONE, diagnostics };
  // Two turns of the event loop, so that a Ctrl-C from the time of compiling is heard before anything is written.
  await setImmediate();
  await setImmediate();
  const report = updateOutput(folders, options);
  if (recalled === undefined && options.check !== true) remember(key, compilation, options);
  return { bindings, ...report, diagnostics, omittedRules };
}

/** The compiler is loaded only now, while the renderer's thread loads its own libraries. */
async function compileAfresh(inputs: readonly Input[], options: GenerateOptions): Promise<Compilation> {
  const renderer = new Renderer(inputs.reduce((size, { source }) => size + source.text.length, 0));
  try {
    const { compile } = await import("./compile.js");
    return await compile(inputs, options, renderer);
  } finally {
    renderer.close();
  }
}
