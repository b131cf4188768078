import { parentPort, workerData } from "node:worker_threads";
import { BindgenError } from "../../express/errors.js";
import { readModelFile } from "../../releases/model-file.js";
import { ReadError, writeModelChunks } from "../../templates/index.js";
import { DropError } from "../../upgrade/migrate/index.js";
import { loadMappings } from "../../upgrade/migrate/load-mappings.js";
import { migrateWithoutCopy } from "../../upgrade/migrate/migrate.js";
import type { MigrateFlags } from "../commands/migrate.js";
import { fill, type OpenFile } from "./output-files.js";
import { reportAsJson, summarise } from "./report-text.js";

export interface Job {
  readonly flags: MigrateFlags;
  readonly out: OpenFile;
  readonly report: OpenFile | undefined;
}

/** A refusal travels as text, because an error loses its class between threads. */
export type Outcome =
  { readonly summary: readonly string[]; readonly isWritten: boolean } | { readonly refusal: string };

export type Message = Outcome | { readonly done: number; readonly total: number };

function post(message: Message): void {
  parentPort?.postMessage(message);
}

function onProgress(done: number, total: number): void {
  post({ done, total });
}

async function run(job: Job): Promise<Outcome> {
  const { model: path, to, encoding, strict, mappings: mappingsPath } = job.flags;
  const updateProperties = job.flags["update-properties"];
  try {
    const mappings = mappingsPath === undefined ? undefined : await loadMappings(mappingsPath);
    const options = { to, strict, updateProperties, encoding, mappings, onProgress };
    const { model, report } = migrateWithoutCopy(readModelFile(path), options);
    fill(job.out, writeModelChunks(model));
    if (job.report !== undefined) fill(job.report, reportAsJson(report));
    return { summary: summarise(report), isWritten: true };
  } catch (error) {
    if (error instanceof DropError) return { summary: summarise(error.report), isWritten: false };
    if (error instanceof ReadError) return { refusal: `${path}: ${error.message}` };
    if (error instanceof BindgenError) return { refusal: error.message };
    throw error;
  }
}

post(await run(workerData as Job));
