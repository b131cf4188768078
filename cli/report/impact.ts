import type { Finding, ImpactResult } from "../../upgrade/impact/index.js";
import { counted } from "../terminal.js";

export function impactAsText({ from, to, filesExamined, findings, imports }: ImpactResult): string[] {
  if (filesExamined === 0) return [`${from} to ${to}: nothing was examined.`];
  const open = findings.filter(({ fixed }) => !fixed);
  const errors = open.filter(({ severity }) => severity === "error").length;
  const warnings = open.length - errors;
  const counts =
    open.length === 0 ? "no errors or warnings" : `${counted(errors, "error")}, ${counted(warnings, "warning")}`;
  const renames = findings.filter(({ replacement }) => replacement !== undefined);
  const isDone = [...imports, ...renames].some(({ fixed }) => fixed);
  const work = [
    ...(imports.length > 0 ? [`${isDone ? "switched" : "switch"} ${counted(imports.length, "import")}`] : []),
    ...(renames.length > 0 ? [`${isDone ? "applied" : "apply"} ${counted(renames.length, "rename")}`] : []),
  ];
  const fixes = work.length === 0 ? [] : [`--fix ${isDone ? "" : "would "}${work.join(" and ")}.`];
  return [...findings.map(lineOf), `${from} to ${to}: ${counts}.`, ...fixes];
}

function lineOf({ file, line, column, severity, message, replacement, fixed }: Finding): string {
  const offer = replacement !== undefined && !fixed ? " (--fix renames it)" : "";
  return `${file}:${line}:${column}: ${fixed ? "fixed" : severity}: ${message}${offer}`;
}
