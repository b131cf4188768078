import { Comparison } from "../diff/comparison.js";
import { setChangesIn } from "../diff/diff.js";
import { analyse } from "./analyse.js";
import { Bindings } from "./bindings.js";
import { ChangeIndex } from "./change-index.js";
import { reportOn, type FileReport } from "./file-report.js";
import type { CodeLocation } from "./finding.js";
import type { ImpactOptions, ImpactResult } from "./impact.js";
import { readProjects } from "./projects.js";
import { rewriteFiles } from "./source-text.js";
import type { Run } from "./switches.js";
import { versionTest } from "./versions.js";

/** Analyses every project, and only then writes. */
export async function survey(
  comparison: Comparison,
  { project, fix = false, onNotice }: ImpactOptions,
): Promise<Omit<ImpactResult, "from" | "to">> {
  const projects = readProjects(project);
  const notices = new Set<string>();
  const { from } = comparison;
  const run = await runOf(comparison, fix, (message) => void notices.add(message));
  const byFile = new Map<string, FileReport>();
  for (const config of projects) {
    for (const analysis of await analyse(run, config)) {
      // A referenced project comes first, and its options are the ones that its files are compiled with.
      if (!byFile.has(analysis.file.fileName)) byFile.set(analysis.file.fileName, reportOn(analysis, run));
    }
  }
  if (byFile.size === 0) {
    const old = from.release === undefined ? from.resolved.at.source.file : from.name;
    notices.add(`The project imports no bindings of ${old}, and none of the new schema.`);
  }
  const reports = [...byFile.values()];
  if (fix) rewriteFiles(reports.map(({ rewrite }) => rewrite).filter(({ before, after }) => before !== after));
  for (const message of notices) onNotice?.(message);
  return {
    filesExamined: reports.length,
    findings: reports.flatMap(({ findings }) => findings).sort(byPlace),
    imports: reports.flatMap(({ imports }) => imports).sort(byPlace),
  };
}

async function runOf(comparison: Comparison, fix: boolean, notice: Run["notice"]): Promise<Run> {
  const { from, to } = comparison;
  const changes = new ChangeIndex(comparison, (await setChangesIn(comparison))?.changes ?? []);
  const bindings = new Bindings(from, to, versionTest(from, to));
  let back: Promise<Run> | undefined;
  const reversed = (): Promise<Run> =>
    (back ??= runOf(new Comparison(to, from, { bySpelling: true }), false, () => undefined));
  return { comparison, changes, bindings, fix, notice, reversed };
}

function byPlace(a: CodeLocation, b: CodeLocation): number {
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}
