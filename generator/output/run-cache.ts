import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Compilation } from "../compile.js";
import { cacheFolder } from "../ifc/cache.js";
import type { GenerateOptions } from "../options.js";
import { inspect } from "./disk.js";
import type { OutputFolder } from "./plan.js";

/** A run, with a hash in place of each file's text. It is only a shortcut: one that is lost or damaged costs time. */
interface CachedRun extends Omit<Compilation, "folders"> {
  readonly key: string;
  readonly folders: readonly (Omit<OutputFolder, "files"> & {
    readonly hashes: readonly (readonly [string, string])[];
  })[];
}

/** What an earlier run with this key compiled, if the output folder still holds exactly its files. */
export function readCachedRun(key: string | undefined, { out, cacheDir }: GenerateOptions): Compilation | undefined {
  if (key === undefined) return undefined;
  try {
    const run = JSON.parse(readFileSync(runFile(key, cacheDir), "utf8")) as CachedRun;
    if (run.key !== key) return undefined;
    const folders = run.folders.map(({ hashes, ...folder }) => ({
      ...folder,
      files: new Map(hashes.map(([file, hash]) => [file, textWithHash(out, `${folder.name}/${file}`, hash)])),
    }));
    return { ...run, folders };
  } catch {
    return undefined;
  }
}

export function cacheRun(key: string | undefined, compilation: Compilation, { cacheDir }: GenerateOptions): void {
  if (key === undefined) return;
  const folders = compilation.folders.map(({ files, ...folder }) => ({
    ...folder,
    hashes: [...files].map(([file, text]) => [file, hashOf(text)] as const),
  }));
  const run: CachedRun = { ...compilation, key, folders };
  try {
    mkdirSync(dirname(runFile(key, cacheDir)), { recursive: true });
    writeFileSync(runFile(key, cacheDir), JSON.stringify(run));
  } catch {
    // The cache may be read-only.
  }
}

/** Named by the start of the key, so that there are never more than 256. */
function runFile(key: string, cacheDir: string | undefined): string {
  return join(cacheFolder(cacheDir), "runs", `${key.slice(0, 2)}.json`);
}

function textWithHash(out: string, path: string, hash: string): string {
  const entry = inspect(out, path);
  if (entry.kind === "file" && hashOf(entry.text) === hash) return entry.text;
  throw new Error(`${path} has changed`);
}

function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}
