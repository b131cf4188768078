import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { WorkerJob } from "./render-worker.js";
import { claim, render, type RenderJob } from "./render.js";

/** Fewer characters of EXPRESS than this are done before a second thread has started. */
const WORTH_A_THREAD = 100_000;

/**
 * Prints and formats files. A second thread starts on them while this one still compiles, and what it does not get to,
 * or fails at, is done here.
 */
export class Renderer {
  readonly #jobs: WorkerJob[] = [];
  readonly #texts = new Map<number, string>();
  #worker: Worker | undefined;
  #wake: (() => void) | undefined;

  constructor(inputSize: number) {
    // Run from source, as under Jest, there is no JavaScript for a thread to load.
    if (inputSize < WORTH_A_THREAD || availableParallelism() < 2 || !import.meta.url.endsWith(".js")) return;
    const resourceLimits = { maxYoungGenerationSizeMb: 128 };
    this.#worker = new Worker(new URL("render-worker.js", import.meta.url), { resourceLimits, execArgv: [] })
      .on("message", ([index, text]: [number, string]) => {
        this.#texts.set(index, text);
        this.#wake?.();
      })
      .on("error", () => undefined)
      .on("exit", () => {
        this.#worker = undefined;
        this.#wake?.();
      });
  }

  /** Returns a function that gives the files' texts once `finish` is done. */
  add(files: ReadonlyMap<string, RenderJob["content"]>, format: boolean): () => Map<string, string> {
    const texts = [...files].map(([path, content]) => [path, this.#start({ content, format })] as const);
    return () => new Map(texts.map(([path, text]) => [path, text()]));
  }

  #start({ content, format }: RenderJob): () => string {
    if (typeof content === "string" && !format) return () => content;
    const job = { content, format, index: this.#jobs.length, flag: new Int32Array(new SharedArrayBuffer(4)) };
    this.#jobs.push(job);
    this.#worker?.postMessage(job);
    return () => this.#texts.get(job.index) ?? "";
  }

  async finish(): Promise<void> {
    // Without formatting the other thread ends before this one could have loaded ts-morph.
    for (const job of this.#jobs.filter(({ format }) => format).reverse()) {
      if (claim(job.flag)) this.#texts.set(job.index, await render(job));
      await setImmediate();
    }
    while (this.#worker !== undefined && this.#texts.size < this.#jobs.length)
      await new Promise<void>((wake) => (this.#wake = wake));
    for (const job of this.#jobs) if (!this.#texts.has(job.index)) this.#texts.set(job.index, await render(job));
  }

  close(): void {
    void this.#worker?.terminate();
  }
}
