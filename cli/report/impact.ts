import type { Finding, ImpactResult } from "../../upgrade/impact/index.js";
import { counted } from "../terminal.js";

export function impactAsText({ from, to, findings, imports }: ImpactResult): string {
  const open = findings.filter(({ fixed }) => !fixed);
  const errors = open.filter(({ severity }) => severity === "error").length;
  const left =
    open.length === 0
      ? "nothing to change by hand"
      : `${counted(errors, "error")}, ${counted(open.length - errors, "warning")}`;
  const renames = findings.filter(({ replacement }) => replacement !== undefined);
  const work = [counted(imports.length, "import"), counted(renames.length, "name")];
  const isDone = [...imports, ...renames].some(({ fixed }) => fixed);
  const fixes = isDone ? `Switched ${work.join(" and renamed ")}.` : `--fix would switch ${work.join(" and rename ")}.`;
  return [
    ...findings.map(lineOf),
    `${from} to ${to}: ${left}.`,
    ...(imports.length + renames.length > 0 ? [fixes] : []),
  ].join("\n");
}

function lineOf({ file, line, column, severity, message, replacement, fixed }: Finding): string {
  const offer = replacement !== undefined && !fixed ? " (--fix renames it)" : "";
  return `${file}:${line}:${column}: ${fixed ? "fixed" : severity}: ${message}${offer}`;
}
