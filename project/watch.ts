import { access } from "node:fs/promises";
import { BindgenError, reasonOf } from "../express/errors.js";
import { releaseNamed } from "../generator/ifc/releases.js";
import { CONFIG_FILE, configuredRuns, type ConfigOptions } from "./build.js";
import { isStandard } from "./config/flags.js";
import { generateAll, type FolderResult, type GenerateOptions } from "./generate.js";
import { PathWatcher } from "./path-watcher.js";

export interface WatchListeners {
  /** Told of each run that came to an end. Faults in an input are among its diagnostics. */
  readonly onResults?: ((results: readonly FolderResult[]) => void) | undefined;
  /** Told what `generate` would have thrown. The watch goes on. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** With `schemas`, the options of one call of `generate`. Without, those of `generateFromConfig`. */
export type WatchOptions = (GenerateOptions | ConfigOptions) & WatchListeners;

export interface Watch {
  /** Stops watching, and waits for a run that is under way. */
  close(): Promise<void>;
}

/** An editor saves in several steps, and a checkout changes many files. In milliseconds. */
const QUIET_TIME = 100;

/** Generates now, and again whenever an input, a template library or the configuration changes. */
export async function watch({ onResults, onError, ...options }: WatchOptions = {}): Promise<Watch> {
  const configFiles = "schemas" in options ? [] : [options.config ?? CONFIG_FILE];
  await Promise.all(configFiles.map(refuseMissing));
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  let isWaiting = false;
  let isClosed = false;

  const run = async (): Promise<void> => {
    isWaiting = false;
    if (isClosed) return;
    try {
      const runs = "schemas" in options ? [options] : await configuredRuns(options);
      // Before the inputs are read, so that no change to them is missed.
      await watcher.watchOnly([...configFiles, ...runs.flatMap(pathsReadBy)]);
      const results = await generateAll(runs);
      onResults?.(results);
    } catch (error) {
      onError?.(error);
    }
  };
  const enqueue = (): void => {
    if (!isWaiting) queue = queue.then(run);
    isWaiting = true;
  };
  const onChange = (): void => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, QUIET_TIME);
  };
  const watcher = new PathWatcher(onChange, (error) => onError?.(error));

  await watcher.watchOnly(configFiles);
  enqueue();
  await queue;
  return {
    async close() {
      isClosed = true;
      await queue;
      await watcher.close();
      clearTimeout(timer);
    },
  };
}

async function refuseMissing(file: string): Promise<void> {
  await access(file).catch((error: unknown) => {
    throw new BindgenError(`Cannot read ${file}: ${reasonOf(error)}.`);
  });
}

function pathsReadBy({ schemas, psets = [], docs = [] }: GenerateOptions): string[] {
  const files = schemas.filter((input) => releaseNamed(input) === undefined);
  return [files, psets.filter((library) => !isStandard(library)), docs].flat();
}
