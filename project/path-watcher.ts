import { existsSync } from "node:fs";
import { dirname, resolve, sep } from "node:path";
import type { FSWatcher } from "chokidar";
import { BindgenError, reasonOf } from "../express/errors.js";

/** Reports changes to files and folders, also to ones that do not exist yet, or are deleted and made again. */
export class PathWatcher {
  readonly #onChange: () => void;
  readonly #onError: (error: BindgenError) => void;
  #paths: readonly string[] = [];
  #watcher: FSWatcher | undefined;

  constructor(onChange: () => void, onError: (error: BindgenError) => void) {
    this.#onChange = onChange;
    this.#onError = onError;
  }

  /** Replaces the watched paths. Changes are heard from when the promise resolves. */
  async watchOnly(given: readonly string[]): Promise<void> {
    const paths = [...new Set(given.map((path) => resolve(path)))].sort();
    if (paths.join("\0") === this.#paths.join("\0")) return;
    const previous = this.#watcher;
    this.#paths = paths;
    this.#watcher = paths.length === 0 ? undefined : await this.#start(paths);
    await previous?.close();
  }

  async close(): Promise<void> {
    await this.watchOnly([]);
  }

  /** It watches from a folder above each path, and ignores all that is not on the way there. */
  async #start(paths: readonly string[]): Promise<FSWatcher> {
    const { watch } = await import("chokidar");
    const isWanted = (path: string): boolean => paths.some((wanted) => contains(wanted, resolve(path)));
    const isOnTheWay = (path: string): boolean => paths.some((wanted) => contains(resolve(path), wanted));
    const watcher = watch(rootsOf(paths), {
      ignoreInitial: true,
      ignored: (path) => !isWanted(path) && !isOnTheWay(path),
    });
    watcher.on("all", (_event, path) => {
      if (isWanted(path)) this.#onChange();
    });
    watcher.on("error", (error) => {
      this.#onError(new BindgenError(`Cannot watch for changes: ${reasonOf(error)}.`, { cause: error }));
    });
    await new Promise<void>((ready) => watcher.once("ready", ready));
    return watcher;
  }
}

/** Two levels up, so that a file's own folder may be replaced, as a checkout does. */
function rootsOf(paths: readonly string[]): string[] {
  const roots = [...new Set(paths.map((path) => nearestExisting(dirname(dirname(path)))))];
  return roots.filter((root) => !roots.some((other) => other !== root && contains(other, root)));
}

function nearestExisting(folder: string): string {
  return existsSync(folder) || folder === dirname(folder) ? folder : nearestExisting(dirname(folder));
}

function contains(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
