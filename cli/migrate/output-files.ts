import { existsSync, fsyncSync, lstatSync, readlinkSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { BindgenError, reasonOf } from "../../express/errors.js";
import { fileIdentity } from "../../generator/output/replace-file.js";

export interface OpenFile {
  /** The output that it will become, as the user named it. */
  readonly path: string;
  readonly descriptor: number;
}

type Paths = Readonly<Record<string, string | undefined>>;

export function requirePlainIfc(out: string): void {
  if (/\.(ifczip|zip|ifcxml)$/i.test(out)) throw new BindgenError(`--out ${out}: the result is plain .ifc text.`);
}

/** Refuses an output, by its flag, that cannot be a file of its own: whatever the path or link that leads to it. */
export function requireSeparateFiles(inputs: Paths, outputs: Paths): void {
  const taken = new Map<string, string>();
  for (const [role, path] of Object.entries(inputs)) {
    if (path !== undefined && existsSync(path)) taken.set(identityOf(path), role);
  }
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    const identity = writing(path, () => {
      const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() ?? !/[/\\]$/.test(path);
      if (!isFile) throw new Error("it is not a file");
      return identityOf(path);
    });
    const role = taken.get(identity);
    if (role !== undefined) throw new BindgenError(`--${flag} ${path} is the same file as ${role}. Name another.`);
    taken.set(identity, `--${flag}`);
  }
}

function identityOf(path: string): string {
  return fileIdentity(path) ?? realPlace(path);
}

/** Where a path leads, through any links. The file need not exist. */
export function realPlace(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const folder = realpathSync.native(dirname(path));
  if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() !== true) return join(folder, basename(path));
  const target = readlinkSync(path);
  // `join` would cancel a `..` against a folder that may be a link itself.
  return realPlace(isAbsolute(target) ? target : folder + sep + target);
}

export function fill({ path, descriptor }: OpenFile, chunks: Iterable<Uint8Array | string>): void {
  writing(path, () => {
    for (const chunk of chunks) writeFileSync(descriptor, chunk);
    fsyncSync(descriptor);
  });
}

/** Turns a failure into a message that names the output. */
export function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new BindgenError(`Cannot write ${path}: ${reasonOf(error)}.`, { cause: error });
  }
}
