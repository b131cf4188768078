import { printable } from "../express/printable.js";

export interface Progress {
  readonly update: (done: number, total: number) => void;
  readonly stop: () => void;
}

/** A bar on a terminal, and nothing anywhere else. */
export async function progressBar(label: string): Promise<Progress | undefined> {
  if (!process.stderr.isTTY || !process.stdout.isTTY) return undefined;
  const { SingleBar } = await import("cli-progress");
  // The work is synchronous, so the bar must redraw on each update rather than on a timer.
  const bar = new SingleBar({
    format: "{bar} {percentage}% {label}",
    clearOnComplete: true,
    synchronousUpdate: true,
    linewrap: true,
    barsize: 30,
  });
  return {
    update(done, total) {
      if (done === 0) bar.start(total, 0, { label: printable(label).slice(-Math.max(1, process.stderr.columns - 40)) });
      else bar.update(done);
    },
    stop() {
      bar.stop();
    },
  };
}
