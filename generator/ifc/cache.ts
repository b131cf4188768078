import { randomUUID } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import envPaths from "env-paths";

const NAME = "ifc-bindgen";

/** An empty variable counts as unset. */
export function environmentVariable(name: string): string | undefined {
  const value = process.env[name];
  return value === "" ? undefined : value;
}

export function cacheFolder(chosen: string | undefined): string {
  // env-paths reads XDG_CACHE_HOME on Linux only, but those who set it elsewhere mean it too.
  const xdg = environmentVariable("XDG_CACHE_HOME");
  const usual = xdg === undefined ? envPaths(NAME, { suffix: "" }).cache : join(xdg, NAME);
  return resolve(chosen ?? environmentVariable("IFC_BINDGEN_CACHE") ?? usual);
}

/** Another process sees the whole file or none of it. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  const partial = `${path}.${randomUUID()}.partial`;
  try {
    await writeFile(partial, bytes);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
