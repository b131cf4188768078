import { join } from "node:path";
import { hasErrors } from "../../express/diagnostics.js";
import type { FolderResult } from "../../project/generate.js";
import { diagnosticLines } from "../diagnostics.js";
import { counted, print, printLines, printLinesToStderr } from "../terminal.js";

/** Prints what became of each output folder, and tells whether all are up to date now. */
export function reportFolders(results: readonly FolderResult[], { check }: { check?: boolean | undefined }): boolean {
  return results.map((result) => reportFolder(result, check === true)).every(Boolean);
}

function reportFolder(result: FolderResult, isCheck: boolean): boolean {
  if (result.diagnostics.length > 0) printLinesToStderr(diagnosticLines(result.diagnostics));
  if (hasErrors(result.diagnostics)) return false;
  if (isCheck) return reportCheck(result);
  reportWrite(result);
  return true;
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

function reportWrite({ out, bindings, written, surplus, kept, omittedRules }: FolderResult): void {
  for (const omitted of omittedRules) print(omissionLine(omitted));
  const deleted = surplus.length === 0 ? "" : `, ${surplus.length} deleted`;
  const changes =
    written.length + surplus.length === 0 ? "up to date" : `${counted(written.length, "file")} written${deleted}`;
  print(`Generated ${bindings.join(", ")} in ${out}: ${changes}.`);
  if (kept.length > 0) print(`Kept from earlier runs: ${kept.join(", ")}.`);
}

const OMITTED_PARTS = { rule: "the rule", derived: "the derived attribute", bounds: "the bounds check of" };
const MAX_NEEDS_SHOWN = 3;

function omissionLine({ binding, rule, needs, kind }: FolderResult["omittedRules"][number]): string {
  const more = needs.length > MAX_NEEDS_SHOWN ? ` and ${needs.length - MAX_NEEDS_SHOWN} more` : "";
  const reason =
    needs.length === 0 ? "cannot be compiled" : `needs ${needs.slice(0, MAX_NEEDS_SHOWN).join(", ")}${more}`;
  return `${binding}: left out ${OMITTED_PARTS[kind ?? "rule"]} ${rule}, which ${reason}`;
}
