import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { BindgenError, reasonOf } from "../../generator/errors.js";
import { ReadError, writeModelChunks } from "../../templates/index.js";
import { migrate, type Mappings, type Migration } from "../../upgrade/migrate/index.js";
import type { MigrateFlags } from "../commands/migrate.js";
import { readModelFile } from "../model-file.js";
import { EXIT_FINDINGS, print, printToStderr } from "../terminal.js";
import { requireSeparateFiles, writeWhole, type Output } from "./output-files.js";
import { reportAsJson, summarise } from "./report-text.js";

export async function migrateFile(flags: MigrateFlags): Promise<void> {
  const { out, report: reportPath } = flags;
  if (/\.(ifczip|zip|ifcxml)$/i.test(out)) throw new BindgenError(`--out ${out}: the result is plain .ifc text.`);
  requireSeparateFiles({ "the input": flags.model, "--mappings": flags.mappings }, { out, report: reportPath });
  const { model, report } = await run(flags);
  if (flags.strict && report.entries.some(({ action }) => action === "dropped")) {
    print(summarise(report));
    printToStderr("ifc-bindgen: Nothing was written, because --strict allows no drop.");
    process.exitCode = EXIT_FINDINGS;
    return;
  }
  const outputs: Output[] = [{ path: out, chunks: writeModelChunks(model) }];
  if (reportPath !== undefined) outputs.unshift({ path: reportPath, chunks: reportAsJson(report) });
  await writeWhole(outputs);
  print(summarise(report));
  print(reportPath === undefined ? `Wrote ${out}. --report lists every entry.` : `Wrote ${out} and ${reportPath}.`);
}

async function run({ model: path, to, encoding, mappings: mappingsPath }: MigrateFlags): Promise<Migration> {
  const mappings = mappingsPath === undefined ? undefined : await loadMappings(mappingsPath);
  try {
    return migrate(readModelFile(path), { to, encoding, mappings });
  } catch (error) {
    throw error instanceof ReadError ? new BindgenError(`${path}: ${error.message}`) : error;
  }
}

/** `migrate` checks their shape. */
async function loadMappings(path: string): Promise<Mappings> {
  try {
    const text = readFileSync(path, "utf8");
    if (/\.json$/i.test(path)) return JSON.parse(text.replace(/^\uFEFF/, "")) as Mappings;
    const loaded = (await import(pathToFileURL(resolve(path)).href)) as { readonly default?: Mappings };
    if (loaded.default === undefined) throw new Error("it has no default export");
    return loaded.default;
  } catch (error) {
    throw new BindgenError(`Cannot load the mappings in ${path}: ${reasonOf(error)}.`);
  }
}
