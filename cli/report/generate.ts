import { join } from "node:path";
import { hasErrors } from "../../express/diagnostics.js";
import type { ConfigOptions } from "../../project/build.js";
import type { FolderResult, GenerateOptions } from "../../project/generate.js";
import { diagnosticLines } from "../diagnostics.js";
import { counted, print, printLines, printLinesToStderr, printToStderr } from "../terminal.js";

/** Prints what became of each output folder, and tells whether all are up to date now. */
export function reportFolders(results: readonly FolderResult[], options: GenerateOptions | ConfigOptions): boolean {
  return results.map((result) => reportFolder(result, options)).every(Boolean);
}

function reportFolder(result: FolderResult, options: GenerateOptions | ConfigOptions): boolean {
  if (result.diagnostics.length > 0) printLinesToStderr(diagnosticLines(result.diagnostics));
  if (hasErrors(result.diagnostics)) return false;
  const isConfigured = !("schemas" in options);
  if (isConfigured) warnOfUnlisted(result);
  if (options.check === true) return reportCheck(result);
  reportWrite(result);
  if (!isConfigured && result.kept.length > 0) print(`Kept from earlier runs: ${result.kept.join(", ")}.`);
  return true;
}

/** They are not deleted, since a command line or another configuration may have written them. */
function warnOfUnlisted({ out, kept }: FolderResult): void {
  for (const name of kept) {
    const path = join(out, name);
    printToStderr(
      `warning: ${path} is not in the configuration, so it is not kept up to date. List its input, or delete it.`,
    );
  }
}

function reportCheck(result: FolderResult): boolean {
  const { out } = result;
  const stale = (["changed", "missing", "surplus"] as const).flatMap((state) =>
    result[state].map((path) => `${state}: ${join(out, path)}`),
  );
  if (stale.length === 0) {
    print(`${out} is up to date.`);
    return true;
  }
  printLines([...stale, `${out} is stale. Run the same command without --check.`]);
  return false;
}

function reportWrite({ out, bindings, written, surplus, omittedRules }: FolderResult): void {
  for (const omitted of omittedRules) print(omissionLine(omitted));
  const deleted = surplus.length === 0 ? "" : `, ${surplus.length} deleted`;
  const changes =
    written.length + surplus.length === 0 ? "up to date" : `${counted(written.length, "file")} written${deleted}`;
  print(`Generated ${bindings.join(", ")} in ${out}: ${changes}.`);
}

const OMITTED_PARTS = { rule: "the rule", derived: "the derived attribute", bounds: "the bounds check of" };
const MAX_NEEDS_SHOWN = 3;

function omissionLine({ binding, rule, needs, kind }: FolderResult["omittedRules"][number]): string {
  const more = needs.length > MAX_NEEDS_SHOWN ? ` and ${needs.length - MAX_NEEDS_SHOWN} more` : "";
  const reason =
    needs.length === 0 ? "cannot be compiled" : `needs ${needs.slice(0, MAX_NEEDS_SHOWN).join(", ")}${more}`;
  return `${binding}: left out ${OMITTED_PARTS[kind ?? "rule"]} ${rule}, which ${reason}`;
}
