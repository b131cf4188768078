import { EventEmitter, on } from "node:events";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test } from "@jest/globals";
import { watch, type Watch, type WatchOptions } from "../../project/watch.js";
import { scratchFolder, writeTree } from "../support/scratch.js";
import { BROKEN_SCHEMA, smallSchema } from "../support/small-schemas.js";

let watching: Watch | undefined;

afterEach(() => watching?.close());

/** Starts a watch, and gives a function that waits for a run of which a text is told. */
async function started(options: WatchOptions): Promise<(wanted: string) => Promise<void>> {
  const events = new EventEmitter();
  const told = on(events, "run", { signal: AbortSignal.timeout(120_000) });
  watching = await watch({
    ...options,
    onResults: (results) => events.emit("run", JSON.stringify(results)),
    onError: (error) => events.emit("run", String(error)),
  });
  return async (wanted) => {
    while (!(await told.next()).value[0].includes(wanted));
  };
}

test("it follows the inputs and the configuration, and outlives errors in both", async () => {
  const config = (input: string) => JSON.stringify({ input, out: "out", format: false, runtime: "r" });
  const folder = scratchFolder({ "c.json": "{" });
  const seen = await started({ config: join(folder, "c.json") });
  await seen("not valid JSON");
  writeTree(folder, { "c.json": config("new/deep/a.exp") });
  await seen("a.exp: no such file");
  writeTree(folder, { "new/deep/a.exp": smallSchema("shed") });
  await seen('"bindings":["shed"]');
  writeTree(folder, { "new/deep/a.exp": BROKEN_SCHEMA });
  await seen("unknown type Mass");

  // As an editor saves, and as a checkout replaces a folder.
  writeTree(folder, { "a.tmp": smallSchema("barn") });
  renameSync(join(folder, "a.tmp"), join(folder, "new/deep/a.exp"));
  await seen('"bindings":["barn"]');
  rmSync(join(folder, "new/deep"), { recursive: true });
  await seen("a.exp: no such file");
  writeTree(folder, { "new/deep/a.exp": smallSchema("mill") });
  await seen('"bindings":["mill"]');
});

test("without a configuration it follows the named input and its text", async () => {
  const folder = scratchFolder({ "a.exp": smallSchema("shed"), "text/Tool.md": "# Tool\n\nOld.\n" });
  const options = { schemas: [join(folder, "a.exp")], docs: join(folder, "text"), format: false, runtime: "r" };
  const seen = await started({ ...options, out: join(folder, "out") });
  await seen('"bindings":["shed"]');
  writeTree(folder, { "text/Tool.md": "# Tool\n\nNew.\n" });
  await seen('"written":["shed/');
});

test("it follows an IDS file and a template library", async () => {
  const folder = scratchFolder({ "a.ids": "<first/>" });
  const options = { schemas: [join(folder, "a.ids")], schema: "ifc4", psets: [join(folder, "sets.ifc")] };
  const seen = await started({ ...options, out: join(folder, "out") });
  await seen("<first>");
  writeTree(folder, { "sets.ifc": "" });
  await seen("<first>");
  writeTree(folder, { "a.ids": "<second/>" });
  await seen("<second>");
});

test("a configuration that is not there at the start is refused", async () => {
  await expect(watch({ config: join(scratchFolder(), "gone.json") })).rejects.toThrow("gone.json: no such file");
});
