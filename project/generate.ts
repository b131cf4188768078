import { resolve } from "node:path";
import { BindgenError } from "../express/errors.js";
import {
  compileOrRecall,
  hearSignals,
  writeCompiled,
  type Compiled,
  type GenerateResult,
} from "../generator/generate.js";
import { refuseBadOptions, type GenerateOptions as BindingOptions } from "../generator/options.js";

export type GenerateOptions = BindingOptions;

export interface FolderResult extends GenerateResult {
  /** The output folder. */
  readonly out: string;
}

/** Calls that share an output folder. */
type Runs = readonly [GenerateOptions, ...GenerateOptions[]];

/** Writes a folder of TypeScript for each input. Faults in an input are returned; a `BindgenError` is thrown for others. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  return writeCompiled(await compileRuns([options]), options);
}

/** Each output folder is updated once, as a whole, so that its runtime and manifest serve all of its inputs. */
export async function generateAll(runs: readonly GenerateOptions[]): Promise<FolderResult[]> {
  const compiled = new Map<Runs, Compiled[]>();
  for (const sharers of byOutputFolder(runs)) compiled.set(sharers, await compileRuns(sharers));
  return Array.from(compiled, ([[first], parts]) => ({ out: first.out, ...writeCompiled(parts, first) }));
}

function byOutputFolder(runs: readonly GenerateOptions[]): Iterable<Runs> {
  const groups = new Map<string, Runs>();
  for (const run of runs) {
    const earlier = groups.get(resolve(run.out));
    groups.set(resolve(run.out), earlier === undefined ? [run] : [...earlier, run]);
  }
  return groups.values();
}

async function compileRuns(runs: Runs): Promise<Compiled[]> {
  for (const run of runs) refuseBadOptions(run);
  const parts: Compiled[] = [];
  for (const run of runs) parts.push(await compileOrRecall(run));
  refuseSharedFolders(parts, runs[0].out);
  await hearSignals();
  return parts;
}

/** Letter case does not count, since to many file systems it does not. */
function refuseSharedFolders(parts: readonly Compiled[], out: string): void {
  const taken = new Set<string>();
  for (const { name } of parts.flatMap(({ folders }) => folders)) {
    if (taken.has(name.toLowerCase())) {
      throw new BindgenError(`Two inputs need the folder ${name} in ${out}. Give each its own output folder.`);
    }
    taken.add(name.toLowerCase());
  }
}
