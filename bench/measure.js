import { spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const scratch = join(root, ".tmp", "bench");
export const cli = join(root, "dist", "cli", "main.js");
export const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
mkdirSync(scratch, { recursive: true });

export function program(name) {
  return join(root, "bench", "programs", name);
}

/** One whole Node process: its seconds and its peak megabytes. Status 1 is a command's "errors found". */
export function run({ args, before, env }) {
  before?.();
  const start = process.hrtime.bigint();
  const { status, stderr, output } = spawnSync(process.execPath, ["--require", program("peak-memory.cjs"), ...args], {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["ignore", "ignore", "pipe", "pipe"],
  });
  const seconds = Number(process.hrtime.bigint() - start) / 1e9;
  if (status !== 0 && !(status === 1 && args[1] === "validate"))
    throw new Error(`${args.join(" ")} failed:\n${stderr}`);
  return { seconds, megabytes: Number(output[3]) / 1024 };
}

/** The medians of several processes, which take turns, so that a change in the machine's load meets them all. */
export function medians(processes, rounds) {
  const samples = Array.from({ length: rounds }, () => processes.map(run));
  const median = (index, key) => samples.map((round) => round[index][key]).sort((a, b) => a - b)[rounds >> 1];
  return processes.map((_, index) => ({ seconds: median(index, "seconds"), megabytes: median(index, "megabytes") }));
}

export function shown({ seconds, megabytes }) {
  return `${seconds.toFixed(seconds < 1 ? 3 : 2)} s, ${megabytes.toFixed(0)} MB`;
}

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHead(...cells) {
  printRow(...cells);
  printRow(...cells.map(() => "---"));
}
