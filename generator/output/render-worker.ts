import { parentPort } from "node:worker_threads";
import "../printing/print.js";
import { claim, render, type RenderJob } from "./render.js";

export interface WorkerJob extends RenderJob {
  readonly index: number;
  readonly flag: Int32Array;
}

// One job after another, so that this thread claims no more than it is working on.
let previous = Promise.resolve();

parentPort?.on("message", (job: WorkerJob) => {
  previous = previous.then(async () => {
    if (claim(job.flag)) parentPort?.postMessage([job.index, await render(job)]);
  });
});
