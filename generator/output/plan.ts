import { join } from "node:path";
import { inspect } from "./disk.js";
import { MANIFEST_FILE, printManifest, readManifest, type FolderRecord, type Manifest } from "./manifest.js";
import { BINDING_FILE, copyExtensionOf, RUNTIME_FOLDER } from "./runtime.js";

/** A subfolder of the output: a binding or the runtime. */
export interface OutputFolder {
  readonly name: string;
  /** The specifier with which a binding imports the runtime. */
  readonly runtime?: string;
  readonly files: ReadonlyMap<string, string>;
}

/** How an output folder differs from what it should hold. Paths are relative to it, with `/`. */
export interface Plan {
  readonly changed: string[];
  readonly missing: string[];
  /** Written by an earlier run, and no longer wanted. */
  readonly surplus: string[];
  /** The new text of the changed and the missing files. */
  readonly writes: Map<string, string>;
  /** What is in the way, and not ours to replace. */
  readonly obstacles: Set<string>;
  /** Folders of earlier runs that this one leaves alone. */
  readonly kept: Manifest;
}

export function planOutput(out: string, folders: readonly OutputFolder[]): Plan {
  const before = readManifest(out);
  const kept = keptFolders(out, before ?? new Map(), folders);
  const after = new Map(kept);
  for (const { name, runtime, files } of folders) after.set(name, { runtime, files: [...files.keys()] });

  const plan: Plan = { changed: [], missing: [], surplus: [], writes: new Map(), obstacles: new Set(), kept };
  const ours = pathsIn(before ?? new Map());
  for (const { name, files } of folders) {
    for (const [file, text] of files) planFile(plan, out, `${name}/${file}`, text, ours);
  }
  for (const folder of folders) refuseOtherKind(plan, out, folder, before?.get(folder.name));
  const wanted = pathsIn(after);
  plan.surplus.push(...[...ours].filter((path) => !wanted.has(path) && inspect(out, path).kind === "file"));

  // Compared by content, so that a user's formatter does not make it stale.
  const manifestText = printManifest(after);
  if (before === undefined || printManifest(before) !== manifestText) {
    (before === undefined ? plan.missing : plan.changed).push(MANIFEST_FILE);
    plan.writes.set(MANIFEST_FILE, manifestText);
  }
  return plan;
}

function planFile(plan: Plan, out: string, path: string, text: string, ours: ReadonlySet<string>): void {
  const entry = inspect(out, path);
  // A file that already has the right text is taken over, so a lost manifest does no harm.
  if (entry.kind === "file" && entry.text === text) return;
  plan.writes.set(path, text);
  (entry.kind === "absent" ? plan.missing : plan.changed).push(path);
  if (entry.kind === "obstacle") plan.obstacles.add(entry.description);
  if (entry.kind === "file" && !ours.has(path)) plan.obstacles.add(`${join(out, path)} was not written by ifc-bindgen`);
}

/** A schema and an IDS file of one name must not take each other's folder. Only the schema's has a `binding.ts`. */
function refuseOtherKind(
  plan: Plan,
  out: string,
  { name, files }: OutputFolder,
  before: FolderRecord | undefined,
): void {
  const wasBinding = before?.files.includes(BINDING_FILE);
  if (wasBinding === undefined || wasBinding === files.has(BINDING_FILE)) return;
  if (inspect(out, `${name}/index.ts`).kind === "absent") return;
  plan.obstacles.add(`${join(out, name)} was generated from ${wasBinding ? "a schema" : "an IDS file"}`);
}

/** A binding stays until its user deletes it, and the runtime for as long as a binding imports it. */
function keptFolders(out: string, before: Manifest, folders: readonly OutputFolder[]): Map<string, FolderRecord> {
  const kept = new Map(
    [...before].filter(
      ([name, { files }]) =>
        !folders.some((folder) => folder.name === name) &&
        files.some((file) => inspect(out, `${name}/${file}`).kind !== "absent"),
    ),
  );
  const isImported = [...kept.values(), ...folders].some(({ runtime }) => copyExtensionOf(runtime) !== undefined);
  if (!isImported) kept.delete(RUNTIME_FOLDER);
  return kept;
}

function pathsIn(manifest: Manifest): Set<string> {
  return new Set([...manifest].flatMap(([name, { files }]) => files.map((file) => `${name}/${file}`)));
}
