import { join } from "node:path";
import { BindgenError } from "../../express/errors.js";
import { inspect } from "./disk.js";

export const MANIFEST_FILE = ".ifc-bindgen-manifest.json";

/** Raised only for a change that an older reader would misread: fields that it does not know are ignored. */
const VERSION = 1;

export interface FolderRecord {
  /** The specifier with which a binding imports the runtime. The runtime's own folder has none. */
  readonly runtime?: string | undefined;
  /** Relative to the folder, with `/`. */
  readonly files: readonly string[];
}

/** What `generate` wrote into an output folder, by subfolder. */
export type Manifest = ReadonlyMap<string, FolderRecord>;

export function readManifest(out: string): Manifest | undefined {
  const entry = inspect(out, MANIFEST_FILE);
  if (entry.kind === "absent") return undefined;
  if (entry.kind === "obstacle") throw new BindgenError(`Cannot read the manifest: ${entry.description}.`);
  return parseManifest(entry.text, join(out, MANIFEST_FILE));
}

export function printManifest(manifest: Manifest): string {
  const folders = [...manifest]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { runtime, files }]) => [name, { runtime, files: files.toSorted() }] as const);
  const json = JSON.stringify({ version: VERSION, folders: Object.fromEntries(folders) }, undefined, 2);
  return `${json.replace(/^ *"files": \[\n[^\]]*\]/gm, onOneLineIfShort)}\n`;
}

/** As Prettier lays out an array, so that the output passes its check without an ignore entry. */
function onOneLineIfShort(property: string): string {
  const line = property.replace(/(,?)\n */g, (_break, comma: string) => comma && ", ");
  return line.length <= 120 ? line : property;
}

function parseManifest(text: string, path: string): Manifest {
  const damaged = (why: string): BindgenError =>
    new BindgenError(`${path} is damaged: ${why}. Restore it, or delete it and the generated folders beside it.`);
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    throw damaged("it is not JSON");
  }
  const { version, folders } = isObject(json) ? json : {};
  if (typeof version === "number" && version > VERSION) {
    throw new BindgenError(`${path} has version ${version}, from a newer ifc-bindgen. Upgrade ifc-bindgen.`);
  }
  if (version !== VERSION || !isObject(folders)) throw damaged(`it lacks "version" or "folders"`);

  const manifest = new Map<string, FolderRecord>();
  for (const [name, record] of Object.entries(folders)) {
    const { runtime, files } = isObject(record) ? record : {};
    if (!isPlainName(name)) throw damaged(`${JSON.stringify(name)} is not the name of a folder`);
    if (!Array.isArray(files)) throw damaged(`"${name}" has no list of files`);
    if (runtime !== undefined && typeof runtime !== "string") throw damaged(`the runtime of "${name}" is no string`);
    if (!files.every(isPlainPath)) {
      throw damaged(`${JSON.stringify(files.find((file) => !isPlainPath(file)))} is not a file inside "${name}"`);
    }
    manifest.set(name, { runtime, files });
  }
  return manifest;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Rules out `..`, drives and separators: a manifest must not name anything outside its folder. */
function isPlainName(name: string): boolean {
  return /^(?!\.)[^/\\:\p{Cc}]+$/u.test(name);
}

function isPlainPath(path: unknown): path is string {
  return typeof path === "string" && path.split("/").every(isPlainName);
}
