import { resolve } from "node:path";
import { hasErrors } from "../express/diagnostics.js";
import { BindgenError } from "../express/errors.js";
import {
  compileOrRecall,
  hearSignals,
  writeCompiled,
  type Compiled,
  type GenerateResult,
} from "../generator/generate.js";
import { refuseBadOptions, type GenerateOptions as BindingOptions } from "../generator/options.js";
import type { OutputFolder } from "../generator/output/plan.js";
import type { IdsOptions } from "../ids/generate/options.js";
import { idsFilesAmong, isIdsFile } from "../ids/inputs.js";

/** Among `schemas` there may be the paths of IDS files, which end in `.ids`. */
export interface GenerateOptions extends BindingOptions, IdsOptions {}

export interface FolderResult extends GenerateResult {
  /** The output folder. */
  readonly out: string;
}

/** What a call compiled. */
interface Part extends Compiled {
  readonly run: GenerateOptions;
}

/** Writes a folder of TypeScript for each input. Faults in an input are returned; a `BindgenError` is thrown for others. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  return writeCompiled(await compileRuns([options]), options);
}

/** Each output folder is updated once, as a whole, so that its runtime and manifest serve all of its inputs. */
export async function generateAll(runs: readonly GenerateOptions[]): Promise<FolderResult[]> {
  const parts = await compileRuns(runs);
  return runs
    .filter((run) => run === runs.find((other) => sharesOutput(run, other)))
    .map((first) => {
      const own = parts.filter(({ run }) => sharesOutput(run, first));
      return { out: first.out, ...writeCompiled(own, first) };
    });
}

/** The schemas go first, since what an IDS's module imports depends on the bindings around it. */
async function compileRuns(runs: readonly GenerateOptions[]): Promise<Part[]> {
  for (const run of runs) refuseBadOptions(run);
  const parts: Part[] = [];
  for (const run of runs) {
    const schemas = run.schemas.filter((input) => !isIdsFile(input));
    const hasOnlyIds = schemas.length === 0 && run.schemas.length > 0;
    if (!hasOnlyIds) parts.push({ run, ...(await compileOrRecall({ ...run, schemas })) });
  }
  const planned = plannedFolders(parts);
  // Without the bindings that should be beside it, an IDS would only get a misleading error.
  const faulty = parts.filter(({ diagnostics }) => hasErrors(diagnostics));
  for (const run of runs.filter((each) => !faulty.some((part) => sharesOutput(part.run, each)))) {
    for (const file of idsFilesAmong(run.schemas)) {
      // It loads the shipped bindings, which are missing when they are themselves being generated.
      const { compileIds } = await import("../ids/generate/compile.js");
      parts.push({ run, ...(await compileIds(file, run, planned)) });
    }
  }
  refuseSharedFolders(parts);
  await hearSignals();
  return parts;
}

function sharesOutput(a: GenerateOptions, b: GenerateOptions): boolean {
  return resolve(a.out) === resolve(b.out);
}

function plannedFolders(parts: readonly Part[]): Map<string, OutputFolder> {
  return new Map(parts.flatMap(({ run, folders }) => folders.map((each) => [resolve(run.out, each.name), each])));
}

/** Letter case does not count, since to many file systems it does not. */
function refuseSharedFolders(parts: readonly Part[]): void {
  const taken = new Set<string>();
  for (const { run, folders } of parts) {
    for (const { name } of folders) {
      const path = resolve(run.out, name.toLowerCase());
      if (taken.has(path)) {
        throw new BindgenError(`Two inputs need the folder ${name} in ${run.out}. Give each its own output folder.`);
      }
      taken.add(path);
    }
  }
}
