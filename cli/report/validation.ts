import { SPECIFICATION_PAGES } from "../../generator/ifc/links.js";
import { nearestRelease } from "../../templates/ifc/schema-names.js";
import type { Issue } from "../../templates/index.js";
import { counted } from "../terminal.js";
import type { ValidationReport } from "../validate-file.js";

const SHOWN_OF_EACH_RULE = 3;

export type Paint = Record<"red" | "yellow" | "green" | "bold" | "dim", (text: string) => string>;

/** One line of JSON, in pieces, because a long list of findings can be past the longest string. */
export function* jsonPieces({
  issues,
  ...head
}: Omit<ValidationReport, "schema"> & { readonly schema: string | null }): Generator<string> {
  yield `${JSON.stringify(head).slice(0, -1)},"issues":[`;
  for (const [index, issue] of issues.entries()) yield (index === 0 ? "" : ",") + JSON.stringify(issue);
  yield "]}\n";
}

/** A finding without a rule is grouped by where it is. */
function heading({ kind, rule, entity, attribute }: Issue): string {
  return (
    rule ?? (entity === undefined ? kind : `${kind} in ${entity}${attribute === undefined ? "" : `.${attribute}`}`)
  );
}

/** A model's text must not reach a terminal as control codes. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD");
}

/** The findings by rule: errors first, and the most frequent first. */
export function* textLines(
  { file, schema, instances, issues }: ValidationReport,
  showsAll: boolean,
  paint: Paint,
): Generator<string> {
  const groups = new Map<string, Issue[]>();
  for (const issue of issues) {
    const key = `${issue.severity} ${heading(issue)}`;
    if (groups.get(key)?.push(issue) === undefined) groups.set(key, [issue]);
  }
  const errors = issues.filter(({ severity }) => severity === "error").length;
  const totals =
    issues.length === 0
      ? paint.green("no findings")
      : `${counted(errors, "error")}, ${counted(issues.length - errors, "warning")}`;
  yield `${paint.bold(printable(file))}: ${schema}, ${counted(instances, "instance")}, ${totals}\n`;

  const release = nearestRelease(schema);
  const pageOf = release && SPECIFICATION_PAGES[release];
  const weight = (group: readonly Issue[]): number =>
    group.length + (group[0]?.severity === "error" ? issues.length : 0);
  for (const group of [...groups.values()].sort((a, b) => weight(b) - weight(a))) {
    const [first] = group;
    if (first === undefined) continue;
    const severity = first.severity === "error" ? paint.red("error") : paint.yellow("warning");
    yield `\n${severity} ${paint.bold(printable(heading(first)))} (${group.length})\n`;
    const declaration = first.rule?.split(".")[0] ?? (first.kind === "syntax" ? undefined : first.entity);
    if (pageOf !== undefined && declaration?.startsWith("Ifc")) yield `  ${paint.dim(pageOf(declaration))}\n`;
    const shown = showsAll ? group : group.slice(0, SHOWN_OF_EACH_RULE);
    for (const { line, message } of shown) yield `  ${line === null ? "" : `line ${line}: `}${printable(message)}\n`;
    if (shown.length < group.length)
      yield paint.dim(`  and ${group.length - shown.length} more (--all lists them)`) + "\n";
  }
}
