import { printToStderr } from "./terminal.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Until the returned function is called, Ctrl-C ends the process with one line, and only between two turns of the event
 * loop. So output that is moved into place synchronously is never left half done.
 */
export function guardInterruption(cleanUp?: () => void): () => void {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp?.();
    release();
    printToStderr("ifc-bindgen: Interrupted. Nothing was written.");
    // Dying of the signal itself is how a shell knows to stop its script too.
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  return release;
}

/** Resolves at Ctrl-C, for a command that runs until it is stopped. A second Ctrl-C ends the process at once. */
export function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of SIGNALS) process.once(signal, resolve);
  });
}
