import { existsSync, mkdirSync, mkdtempSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { BindgenError, reasonOf } from "../../express/errors.js";
import { copyAccess } from "./replace-file.js";

type Undo = () => void;

/**
 * Writes and deletes files under `out`, all or none. Everything that needs space is done first, in a staging folder
 * on the same disk. What follows is renames only, which are taken back if one fails.
 */
export function applyChanges(out: string, writes: ReadonlyMap<string, string>, deletions: readonly string[]): void {
  if (writes.size === 0 && deletions.length === 0) return;
  const undo: Undo[] = [];
  let staging: string;
  try {
    makeFolder(out, undo);
    staging = mkdtempSync(join(out, ".ifc-bindgen-staging-"));
    undo.push(() => {
      rmSync(staging, { recursive: true });
    });
    swapIn(out, staging, writes, deletions, undo);
  } catch (error) {
    throw new BindgenError(`Cannot write to ${out}: ${reasonOf(error)}. ${rollBack(undo)}`, { cause: error });
  }
  rmSync(staging, { recursive: true });
  for (const path of deletions) removeEmptyFolders(out, posix.dirname(path));
}

function swapIn(
  out: string,
  staging: string,
  writes: ReadonlyMap<string, string>,
  deletions: readonly string[],
  undo: Undo[],
): void {
  const staged = [...writes].map(([path, text], index) => {
    const file = join(staging, `new-${index}`);
    const target = join(out, path);
    const old = statSync(target, { throwIfNoEntry: false });
    writeFileSync(file, text);
    if (old !== undefined) copyAccess(old, file);
    return { file, target };
  });
  for (const [index, path] of deletions.entries()) move(join(out, path), join(staging, `deleted-${index}`), undo);
  for (const [index, { file, target }] of staged.entries()) {
    makeFolder(dirname(target), undo);
    if (existsSync(target)) move(target, join(staging, `old-${index}`), undo);
    move(file, target, undo);
  }
}

function move(from: string, to: string, undo: Undo[]): void {
  renameSync(from, to);
  undo.push(() => {
    renameSync(to, from);
  });
}

function makeFolder(folder: string, undo: Undo[]): void {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) makeFolder(dirname(folder), undo);
  // `recursive` for its tolerance: in "new/../out", making "new" has made "new/.." exist.
  if (mkdirSync(folder, { recursive: true }) === undefined) return;
  undo.push(() => {
    rmdirSync(folder);
  });
}

/** Stops at the first step that fails, and so keeps the staging folder while it holds an old file. */
function rollBack(undo: readonly Undo[]): string {
  try {
    for (const step of undo.toReversed()) step();
    return "Nothing was changed.";
  } catch (error) {
    return `Restoring the old files failed too (${reasonOf(error)}); they are in its .ifc-bindgen-staging-* folder.`;
  }
}

function removeEmptyFolders(out: string, folder: string): void {
  try {
    for (let place = folder; place !== "."; place = posix.dirname(place)) rmdirSync(join(out, place));
  } catch {
    // The folder still holds something.
  }
}
