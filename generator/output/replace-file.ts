import {
  accessSync,
  chmodSync,
  chownSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
  type Stats,
} from "node:fs";

/**
 * Puts the contents of `staged` at `target`, which keeps its owner, group, mode and hard links. A rename is atomic, so
 * the target is written in place only where a rename would lose one of those. `target` is no symbolic link.
 */
export function replaceFile(staged: string, target: string): void {
  const old = statSync(target, { throwIfNoEntry: false });
  const needsOverwrite = old !== undefined && (!copyAccess(old, staged) || old.nlink > 1);
  if (needsOverwrite && succeeds(accessSync, target, constants.W_OK)) {
    overwrite(target, readFileSync(staged));
    rmSync(staged);
  } else renameSync(staged, target);
}

/** Gives a file the owner, group and mode of another, as far as this user may. Tells whether it has them all now. */
export function copyAccess({ uid, gid, mode }: Stats, path: string): boolean {
  // Only root can give a file away, but any member of a group can give it to the group.
  if (!succeeds(chownSync, path, uid, gid)) succeeds(chownSync, path, -1, gid);
  // After the owner, whose change clears the set-id bits. Some file systems have no modes.
  succeeds(chmodSync, path, mode);
  const now = statSync(path);
  return now.uid === uid && now.gid === gid && now.mode === mode;
}

function succeeds<Arguments extends unknown[]>(call: (...given: Arguments) => void, ...given: Arguments): boolean {
  try {
    call(...given);
    return true;
  } catch {
    return false;
  }
}

/** What the file grows by is written first, so that a full disk shows while the old contents are still whole. */
function overwrite(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, "r+");
  const writeRange = (start: number, end: number): void => {
    for (let at = start; at < end;) at += writeSync(descriptor, bytes, at, end - at, at);
  };
  try {
    const { size } = fstatSync(descriptor);
    try {
      writeRange(size, bytes.length);
    } catch (error) {
      ftruncateSync(descriptor, size);
      throw error;
    }
    writeRange(0, Math.min(size, bytes.length));
    ftruncateSync(descriptor, bytes.length);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The same for every name of one file. Absent where the file system numbers every file 0, as some networked ones do. */
export function fileIdentity(path: string): string | undefined {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats === undefined || stats.ino === 0n ? undefined : [stats.dev, stats.ino].join(":");
}
