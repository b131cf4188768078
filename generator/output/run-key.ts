import { createHash, type Hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serialize } from "node:v8";
import type { Input } from "../inputs.js";
import type { GenerateOptions } from "../options.js";
import { packageRoot } from "../package-root.js";

const SOURCE_FOLDERS = ["express", "generator", "templates"];

/** The options that cannot change the generated text. The inputs are hashed in place of where they were found. */
const UNHASHED_OPTIONS: ReadonlySet<string> = new Set<keyof GenerateOptions>([
  "schemas",
  "schemaDir",
  "cacheDir",
  "addresses",
  "downloadTimeout",
  "out",
  "check",
  "onNotice",
]);

/**
 * A hash of all that the output depends on. The generator counts by its code as well as its version, because an install
 * from Git changes only the first. `undefined` where something cannot be read or hashed: that run is not cached.
 */
export function runKey(
  inputs: readonly Input[],
  options: GenerateOptions,
  optionalFiles: readonly string[] = [],
): string | undefined {
  const { psets = [], docs = [] } = options;
  const hash = createHash("sha256").update(JSON.stringify([inputs, optionalFiles]));
  try {
    // Unlike JSON, this sees into a Map or a Set, and throws for a function.
    hash.update(serialize(hashedOptions(options)));
    for (const path of psets) if (path.toLowerCase() !== "standard") addFile(hash, path);
    for (const folder of [docs].flat()) addFolder(hash, folder, /\.(md|xml)$/i);
    addFile(hash, join(packageRoot(), "package.json"));
    // In a bundle this module's folder holds the code that runs, which may be older than the source.
    const running = fileURLToPath(new URL(".", import.meta.url));
    for (const folder of [running, ...SOURCE_FOLDERS.map((name) => join(packageRoot(), name))])
      addFolder(hash, folder, /(?<!\.d)\.[jt]s$/);
  } catch {
    return undefined;
  }
  return hash.digest("hex");
}

function hashedOptions(options: GenerateOptions): [string, unknown][] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !UNHASHED_OPTIONS.has(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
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
