import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn, writeFile } from "./project.js";

/** The variables that leave the cache in its usual place, below the project's user-cache/. */
export function usualCache(project) {
  return { IFC_BINDGEN_CACHE: "", XDG_CACHE_HOME: project.path("user-cache") };
}

/** Copies of an official file differ in their line ends and byte order mark. */
function checksumOf(path) {
  const text = readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");
  return createHash("sha256").update(text).digest("hex");
}

/** A checksum for each file, since the official ones may not be committed. */
export function layoutOf(folder) {
  return Object.fromEntries(filesIn(folder).map((path) => [path, checksumOf(join(folder, path))]));
}

export function fillCache(folder, layout, schemaDir) {
  const files = readdirSync(schemaDir).filter((name) => /\.(exp|ifc)$/i.test(name));
  const byChecksum = new Map(files.map((name) => [checksumOf(join(schemaDir, name)), name]));
  for (const [path, checksum] of Object.entries(layout)) {
    if (!byChecksum.has(checksum)) throw new Error(`${schemaDir} has no copy of ${path}`);
    writeFile(join(folder, path), readFileSync(join(schemaDir, byChecksum.get(checksum))));
  }
}
