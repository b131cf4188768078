import { Worker } from "node:worker_threads";
import { BindgenError } from "../../express/errors.js";
import type { MigrateFlags } from "../commands/migrate.js";
import { progressBar, type Progress } from "../progress.js";
import { printLines } from "../terminal.js";
import { printEnding } from "./ending.js";
import { requirePlainIfc, requireSeparateFiles } from "./output-files.js";
import { Staging } from "./staging.js";
import type { Job, Message, Outcome } from "./worker.js";

/** Most decoded values are soon garbage. In a young generation of twice the default size, fewer are copied first. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 96 };

export async function migrateFile(flags: MigrateFlags): Promise<void> {
  const { out, report } = flags;
  requirePlainIfc(out);
  requireSeparateFiles({ "the input": flags.model, "--mappings": flags.mappings }, { out, report });
  const progress = await progressBar(flags.model);
  const staging = new Staging();
  try {
    // The model moves into place last, so that it is never there without its report.
    const job = { flags, report: report === undefined ? undefined : staging.open(report), out: staging.open(out) };
    const outcome = await inWorker(job, progress).finally(progress?.stop);
    if ("refusal" in outcome) throw new BindgenError(outcome.refusal);
    if (outcome.isWritten) staging.commit();
    printLines(outcome.summary);
    printEnding(flags, outcome.isWritten);
  } finally {
    staging.discard();
  }
}

/** On a thread of its own the work does not delay Ctrl-C, and running out of memory is an error, not a crash. */
function inWorker(job: Job, progress: Progress | undefined): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: job,
      resourceLimits: RESOURCE_LIMITS,
    });
    let outcome: Outcome = { refusal: "The migration stopped before its end: a mapping exits, or waits for ever." };
    worker.on("message", (message: Message) => {
      if ("done" in message) progress?.update(message.done, message.total);
      else outcome = message;
    });
    worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") reject(error);
      const advice = "Give Node more, for example with NODE_OPTIONS=--max-old-space-size=16000";
      outcome = { refusal: `Out of memory while migrating ${job.flags.model}. ${advice}.` };
    });
    worker.on("exit", () => {
      resolve(outcome);
    });
  });
}
