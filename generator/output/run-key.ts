import { createHash, type Hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Input } from "../inputs.js";
import type { GenerateOptions } from "../options.js";
import { packageRoot } from "../package-root.js";

const CODE_FOLDERS = ["express", "generator", "templates"];

/**
 * A hash of all that the output depends on. The generator counts by its code as well as its version, because an install
 * from Git changes only the first. `undefined` where something cannot be read, which compiling will then report.
 */
export function runKey(inputs: readonly Input[], options: GenerateOptions): string | undefined {
  const { runtime, importExtension, format, only, asPublished, psets = [], docs } = options;
  const hash = createHash("sha256");
  hash.update(JSON.stringify([inputs, runtime, importExtension, format, only, asPublished, psets]));
  try {
    for (const path of psets) if (path.toLowerCase() !== "standard") addFile(hash, path);
    if (docs !== undefined) addFolder(hash, docs, /\.md$/i);
    addFile(hash, join(packageRoot(), "package.json"));
    const code = CODE_FOLDERS.map((folder) => fileURLToPath(new URL(`../../${folder}`, import.meta.url)));
    for (const folder of new Set([...code, join(packageRoot(), "templates")]))
      addFolder(hash, folder, /(?<!\.d)\.[jt]s$/);
  } catch {
    return undefined;
  }
  return hash.digest("hex");
}

function addFolder(hash: Hash, folder: string, wanted: RegExp): void {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => wanted.test(path));
  hash.update(JSON.stringify(paths.sort()));
  for (const path of paths) addFile(hash, join(folder, path));
}

function addFile(hash: Hash, path: string): void {
  const bytes = readFileSync(path);
  hash.update(`${bytes.length}:`).update(bytes);
}
