import { statSync } from "node:fs";
import { BindgenError, MultilineError, reasonOf } from "../../express/errors.js";
import { planOutput, type OutputFolder, type Plan } from "./plan.js";
import { copyExtensionOf, RUNTIME_FOLDER, RUNTIME_INDEX } from "./runtime.js";
import { applyChanges } from "./transaction.js";

export interface UpdateOptions {
  /** The output folder. It is made if need be, and may hold other files. */
  readonly out: string;
  /** Compare only, and write nothing. */
  readonly check?: boolean | undefined;
  readonly onNotice?: ((message: string) => void) | undefined;
}

/** How the output folder differed before the call. Paths are relative to it, with `/`. */
export interface OutputReport {
  readonly changed: readonly string[];
  readonly missing: readonly string[];
  /** Written by an earlier run and no longer wanted. Deleted, unless `check` is set. */
  readonly surplus: readonly string[];
  /** The changed and the missing files, or none if `check` is set. */
  readonly written: readonly string[];
  /** The folders of bindings from earlier runs that were not named this time, and are left as they are. */
  readonly kept: readonly string[];
}

const OBSTACLES_SHOWN = 10;

/** Makes the output folder hold `folders`, touching only what differs and only what is ours. */
export function updateOutput(folders: readonly OutputFolder[], { out, check, onNotice }: UpdateOptions): OutputReport {
  const plan = planOrExplain(out, folders);
  if (check !== true) {
    refuseObstacles(plan);
    refuseMixedExtensions(out, plan, folders);
    applyChanges(out, plan.writes, plan.surplus);
    noticeChangedRuntime(out, plan, onNotice);
  }
  return {
    changed: plan.changed.toSorted(),
    missing: plan.missing.toSorted(),
    surplus: plan.surplus.toSorted(),
    written: check === true ? [] : [...plan.writes.keys()].sort(),
    kept: [...plan.kept.keys()].filter((name) => name !== RUNTIME_FOLDER),
  };
}

function planOrExplain(out: string, folders: readonly OutputFolder[]): Plan {
  try {
    if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new BindgenError(`Cannot use ${out} for the output: it is not a folder.`);
    }
    return planOutput(out, folders);
  } catch (error) {
    const { errno, path } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    throw new BindgenError(`Cannot read ${path ?? out}: ${reasonOf(error)}.`, { cause: error });
  }
}

function refuseObstacles({ obstacles }: Plan): void {
  if (obstacles.size === 0) return;
  const lines = [...obstacles].slice(0, OBSTACLES_SHOWN);
  if (obstacles.size > OBSTACLES_SHOWN) lines.push(`and ${obstacles.size - OBSTACLES_SHOWN} more`);
  const advice = "Move that away, or choose another output folder. Nothing was changed.";
  throw new MultilineError(["Something is in the way of the output:", ...lines.map((line) => `  ${line}`), advice]);
}

/** Bindings in one folder share one runtime, whose imports can end in one way only. */
function refuseMixedExtensions(out: string, { kept }: Plan, folders: readonly OutputFolder[]): void {
  if (!folders.some(({ name }) => name === RUNTIME_FOLDER)) return;
  const wanted = folders.map(({ runtime }) => copyExtensionOf(runtime)).find((extension) => extension !== undefined);
  for (const [name, { runtime }] of kept) {
    const used = copyExtensionOf(runtime);
    if (used === undefined || used === wanted) continue;
    throw new BindgenError(
      `The binding ${name} in ${out} was generated with --import-extension ${used}, and shares the runtime. ` +
        "Name its schema in this run too, delete its folder, or choose another output folder.",
    );
  }
}

/** The copy's index and its set of files follow what the bindings import. Any other change is another version. */
function noticeChangedRuntime(out: string, { changed, kept }: Plan, onNotice: UpdateOptions["onNotice"]): void {
  const sharers = [...kept].filter(([, { runtime }]) => copyExtensionOf(runtime) !== undefined);
  const isModule = (path: string): boolean =>
    path.startsWith(`${RUNTIME_FOLDER}/`) && path !== `${RUNTIME_FOLDER}/${RUNTIME_INDEX}`;
  if (sharers.length === 0 || !changed.some(isModule)) return;
  const names = sharers.map(([name]) => name).join(", ");
  onNotice?.(`The runtime in ${out} has changed. Generate the other bindings that use it again: ${names}.`);
}
