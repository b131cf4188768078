import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "@jest/globals";
import { build } from "esbuild";
import { LAYERS } from "../../scripts/import-layers.js";
import { scratchFolder } from "./scratch.js";

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

const root = fileURLToPath(new URL("../..", import.meta.url));
let built: string;

// dist/ may be older than the source, so the command is built afresh, inside the checkout for its packages.
beforeAll(async () => {
  mkdirSync(join(root, ".tmp"), { recursive: true });
  built = mkdtempSync(join(root, ".tmp", "cli-"));
  const entryPoints = LAYERS.flat().map((folder) => `${folder}/**/*.ts`);
  await build({ absWorkingDir: root, entryPoints, outdir: built, target: "node20" });
});

afterAll(() => {
  rmSync(built, { recursive: true, force: true });
});

/** Starts `ifc-bindgen` in `cwd`, with no network, no schema folder and an empty cache unless `env` says otherwise. */
export function startCli(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): ChildProcessWithoutNullStreams {
  const noNetwork = new URL("loopback-only.js", import.meta.url).href;
  return spawn(process.execPath, ["--import", noNetwork, join(built, "cli", "main.js"), ...args], {
    cwd,
    env: { ...process.env, IFC_SCHEMA_DIR: "", IFC_BINDGEN_CACHE: scratchFolder(), ...env },
  });
}

export async function runCli(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  const child = startCli(cwd, args, env);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: child.exitCode, stdout, stderr };
}
