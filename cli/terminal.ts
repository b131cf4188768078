import { isatty } from "node:tty";
import picocolors from "picocolors";
import { linesOf, reasonOf, type BindgenError } from "../express/errors.js";
import { printable } from "../express/printable.js";

export const EXIT_FINDINGS = 1;
export const EXIT_COULD_NOT_RUN = 2;

export type Piece = string | { readonly text: string; readonly style: "red" | "yellow" | "green" | "bold" | "dim" };

/** Always one line on the screen: a line break in it is a control code like any other. */
export type Line = string | Iterable<Piece>;

const WRITE_SIZE = 1 << 16;

/** All output goes through here, in few writes. Any text may hold a user's, so none is trusted. */
function write(stream: NodeJS.WriteStream & { fd: number }, lines: Iterable<Line>): void {
  const paint = picocolors.createColors(
    isatty(stream.fd) && !process.env["NO_COLOR"] && process.env["TERM"] !== "dumb",
  );
  let pending = "";
  const add = (text: string): void => {
    pending += text;
    if (pending.length < WRITE_SIZE) return;
    stream.write(pending);
    pending = "";
  };
  for (const line of lines) {
    for (const piece of typeof line === "string" ? [line] : line) {
      add(typeof piece === "string" ? printable(piece) : paint[piece.style](printable(piece.text)));
    }
    add("\n");
  }
  stream.write(pending);
}

export function print(line: Line): void {
  printLines([line]);
}

/** A string is iterable too, and would come out as a line for each character. */
export function printLines(lines: Iterable<Line> & object): void {
  write(process.stdout, lines);
}

export function printToStderr(line: string): void {
  printLinesToStderr([line]);
}

export function printLinesToStderr(lines: readonly string[]): void {
  write(process.stderr, lines);
}

export function printError(error: BindgenError): void {
  const [first = "", ...rest] = linesOf(error);
  printLinesToStderr([`ifc-bindgen: ${first}`, ...rest]);
}

/** In columns. */
export function terminalWidth(): number {
  return process.stdout.isTTY ? process.stdout.columns : Infinity;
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
