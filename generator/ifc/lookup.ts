import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { BindgenError, MultilineError, reasonOf } from "../../express/errors.js";
import { cacheFolder, environmentVariable, writeAtomically } from "./cache.js";
import { checksumOf, MAX_OFFICIAL_BYTES, normalisedText } from "./checksum.js";
import { download } from "./download.js";
import type { OfficialFile } from "./releases.js";

/** Where to find the official schemas. */
export interface LookupOptions {
  /** Searched first, by checksum. Default: `IFC_SCHEMA_DIR`. */
  readonly schemaDir?: string | undefined;
  /** Default: `IFC_BINDGEN_CACHE`, or else the user's cache folder. */
  readonly cacheDir?: string | undefined;
  /** The addresses to try for a file, in place of the official ones. Return none to forbid the download. */
  readonly addresses?: ((fileName: string, official: readonly string[]) => readonly string[]) | undefined;
  /** For each address, in milliseconds. Default: 30,000. */
  readonly downloadTimeout?: number | undefined;
  /** Told what a user would want to know on the way, such as that a download starts. */
  readonly onNotice?: ((message: string) => void) | undefined;
}

export interface FoundFile {
  /** A path, or the address of a download that the cache could not take. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface CachedFile {
  readonly path: string;
  /** `cached` if it was there already. */
  readonly action: "cached" | "copied" | "downloaded";
}

const DEFAULT_TIMEOUT = 30_000;

/** The file, if it is available without a download. */
export async function findOfficial(file: OfficialFile, options: LookupOptions): Promise<FoundFile | undefined> {
  return (await findInSchemaDir(file, options)) ?? (await verified(file, cachePath(file, options)));
}

/** The file, downloaded if need be. */
export async function obtainOfficial(file: OfficialFile, options: LookupOptions): Promise<FoundFile> {
  const found = await findOfficial(file, options);
  if (found !== undefined) return found;
  const downloaded = await downloadOfficial(file, options);
  const path = cachePath(file, options);
  try {
    await writeAtomically(path, downloaded.bytes);
    return { path, bytes: downloaded.bytes };
  } catch (error) {
    options.onNotice?.(`Going on without the cache. Cannot write ${path}: ${reasonOf(error)}.`);
    return downloaded;
  }
}

/** Puts the file into the cache, unless it is there. */
export async function cacheOfficial(file: OfficialFile, options: LookupOptions): Promise<CachedFile> {
  const path = cachePath(file, options);
  if ((await verified(file, path)) !== undefined) return { path, action: "cached" };
  const local = await findInSchemaDir(file, options);
  const { bytes } = local ?? (await downloadOfficial(file, options));
  await writeAtomically(path, bytes).catch((error: unknown) => {
    throw new BindgenError(`Cannot write ${path}: ${reasonOf(error)}. Set IFC_BINDGEN_CACHE to a writable folder.`);
  });
  return { path, action: local === undefined ? "downloaded" : "copied" };
}

function cachePath(file: OfficialFile, options: LookupOptions): string {
  return join(cacheFolder(options.cacheDir), file.fileName);
}

async function findInSchemaDir(file: OfficialFile, options: LookupOptions): Promise<FoundFile | undefined> {
  const folder = options.schemaDir ?? environmentVariable("IFC_SCHEMA_DIR");
  if (folder === undefined) return undefined;
  const names = await readdir(folder).catch((error: unknown) => {
    const origin = options.schemaDir === undefined ? " (IFC_SCHEMA_DIR)" : "";
    throw new BindgenError(`Cannot read the schema folder ${folder}${origin}: ${reasonOf(error)}.`);
  });
  // The usual name goes first, so the others are seldom read.
  for (const name of new Set([file.fileName, ...names.sort()])) {
    const found = await verified(file, join(folder, name));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** What is at `path`, if it can be read and is the file. */
async function verified(file: OfficialFile, path: string): Promise<FoundFile | undefined> {
  const entry = await stat(path).catch(() => undefined);
  if (entry?.isFile() !== true || entry.size > MAX_OFFICIAL_BYTES) return undefined;
  const bytes = await readFile(path).catch(() => undefined);
  return bytes !== undefined && checksumOf(normalisedText(bytes)) === file.sha256 ? { path, bytes } : undefined;
}

async function downloadOfficial(file: OfficialFile, options: LookupOptions): Promise<FoundFile> {
  const failures: string[] = [];
  for (const address of options.addresses?.(file.fileName, file.addresses) ?? file.addresses) {
    options.onNotice?.(`Downloading ${address}`);
    const result = await download(address, file.sha256, options.downloadTimeout ?? DEFAULT_TIMEOUT);
    if ("bytes" in result) return { path: address, bytes: result.bytes };
    failures.push(`  ${address}: ${result.failure}`);
  }
  throw new MultilineError([
    `Cannot find or download ${file.title}.`,
    ...failures,
    `Get ${file.fileName} (SHA-256 ${file.sha256}, with line ends as LF)`,
    `and save it as ${cachePath(file, options)},`,
    "or put it in a folder and name that with --schema-dir or IFC_SCHEMA_DIR.",
  ]);
}
