import { randomUUID } from "node:crypto";
import { existsSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { open, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { BindgenError, reasonOf } from "../../generator/errors.js";

export interface Output {
  readonly path: string;
  readonly chunks: Iterable<Uint8Array | string>;
}

type Paths = Readonly<Record<string, string | undefined>>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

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
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  // Some network file systems number every file 0.
  return stats === undefined || stats.ino === 0n ? realPlace(path) : [stats.dev, stats.ino].join(":");
}

function realPlace(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : join(realpathSync.native(dirname(path)), basename(path));
}

/** Writes every file beside its place, and moves them there only when all are complete. */
export async function writeWhole(outputs: readonly Output[]): Promise<void> {
  const staged = outputs.map((output) => {
    const place = writing(output.path, () => realPlace(output.path));
    return { ...output, place, temporary: join(dirname(place), `.ifc-bindgen-${randomUUID()}.tmp`) };
  });
  const tidy = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    for (const { temporary } of staged) if (existsSync(temporary)) rmSync(temporary);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.prependListener(signal, interrupt);
  try {
    for (const { path, temporary, chunks } of staged) {
      await writeDurably(temporary, chunks).catch((error: unknown) => {
        throw cannotWrite(path, error);
      });
    }
    for (const { path, temporary, place } of staged) {
      writing(path, () => {
        renameSync(temporary, place);
      });
    }
  } finally {
    tidy();
  }
}

async function writeDurably(path: string, chunks: Output["chunks"]): Promise<void> {
  const file = await open(path, "wx");
  try {
    await writeFile(file, chunks);
    await file.sync();
  } finally {
    await file.close();
  }
}

function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function cannotWrite(path: string, cause: unknown): BindgenError {
  return new BindgenError(`Cannot write ${path}: ${reasonOf(cause)}.`, { cause });
}
