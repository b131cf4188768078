import { reasonOf } from "../generator/errors.js";

export const EXIT_FINDINGS = 1;
export const EXIT_COULD_NOT_RUN = 2;

export function print(line: string): void {
  process.stdout.write(`${line}\n`);
}

const WRITE_SIZE = 1 << 16;

/** Writes many small pieces in few calls. */
export function printPieces(pieces: Iterable<string>): void {
  let pending = "";
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < WRITE_SIZE) continue;
    process.stdout.write(pending);
    pending = "";
  }
  process.stdout.write(pending);
}

export function printToStderr(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** "1 error", "2 errors". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A reader that leaves early (`| head`) is no failure: the command finishes, and keeps its exit status. */
export function guardOutputStreams(): void {
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    printToStderr(`ifc-bindgen: Cannot write the output: ${reasonOf(error)}.`);
    process.exit(EXIT_COULD_NOT_RUN);
  });
}
