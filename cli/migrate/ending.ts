import { EXIT_FINDINGS, print, printToStderr } from "../terminal.js";

/** The last line of `migrate` and `convert`, and their exit status. */
export function printEnding(files: { out: string; report: string | undefined }, isWritten: boolean): void {
  const { out, report } = files;
  if (isWritten) {
    print(report === undefined ? `Wrote ${out}. --report lists every entry.` : `Wrote ${out} and ${report}.`);
  } else {
    printToStderr("ifc-bindgen: Nothing was written, because --strict allows no drop.");
    process.exitCode = EXIT_FINDINGS;
  }
}
