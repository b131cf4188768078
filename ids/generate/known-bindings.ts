import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readManifest } from "../../generator/output/manifest.js";
import type { OutputFolder } from "../../generator/output/plan.js";

/** The folders that this run is about to write, by their absolute paths. */
export type PlannedFolders = ReadonlyMap<string, OutputFolder>;

export interface KnownBinding {
  readonly folder: string;
  /** The specifier with which it imports the runtime. */
  readonly runtime: string;
  /** Whether `--only` left entities out. */
  readonly isPartial: boolean;
}

const SCHEMA_FILE = "schema.ts";

/** The binding that this run or an earlier one generates into `folder`. */
export function findBinding(folder: string, planned: PlannedFolders): KnownBinding | undefined {
  const plan = planned.get(folder);
  if (plan !== undefined) return described(folder, plan.runtime, plan.files.get(SCHEMA_FILE));
  const path = join(folder, SCHEMA_FILE);
  if (!existsSync(path)) return undefined;
  return described(folder, readManifest(dirname(folder))?.get(basename(folder))?.runtime, readFileSync(path, "utf8"));
}

function described(folder: string, runtime: string | undefined, schema = ""): KnownBinding | undefined {
  return runtime === undefined ? undefined : { folder, runtime, isPartial: /^\s*opaque: /m.test(schema) };
}
