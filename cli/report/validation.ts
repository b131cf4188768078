import { SPECIFICATION_PAGES } from "../../generator/ifc/releases.js";
import type { ValidationReport } from "../../releases/validate-file.js";
import { nearestRelease } from "../../templates/ifc/schema-names.js";
import type { Issue } from "../../templates/index.js";
import { toJson } from "../json.js";
import { counted, type Line } from "../terminal.js";

const SHOWN_OF_EACH_RULE = 3;

/** One line of JSON, in pieces, because a long list of findings can be past the longest string. */
export function* jsonPieces({
  issues,
  ...head
}: Omit<ValidationReport, "schema"> & { readonly schema: string | null }): Generator<string> {
  yield `${toJson(head).slice(0, -1)},"issues":[`;
  for (const [index, issue] of issues.entries()) yield (index === 0 ? "" : ",") + toJson(issue);
  yield "]}";
}

/** A finding without a rule is grouped by where it is. */
function heading({ kind, rule, entity, attribute }: Issue): string {
  return (
    rule ?? (entity === undefined ? kind : `${kind} in ${entity}${attribute === undefined ? "" : `.${attribute}`}`)
  );
}

/** The findings by rule: errors first, and the most frequent first. */
export function* textLines({ file, schema, instances, issues }: ValidationReport, showsAll: boolean): Generator<Line> {
  const groups = new Map<string, Issue[]>();
  for (const issue of issues) {
    const key = `${issue.severity} ${heading(issue)}`;
    if (groups.get(key)?.push(issue) === undefined) groups.set(key, [issue]);
  }
  const errors = issues.filter(({ severity }) => severity === "error").length;
  const totals =
    issues.length === 0
      ? ({ text: "no findings", style: "green" } as const)
      : `${counted(errors, "error")}, ${counted(issues.length - errors, "warning")}`;
  yield [{ text: file, style: "bold" }, `: ${schema}, ${counted(instances, "instance")}, `, totals];

  const release = nearestRelease(schema);
  const pageOf = release && SPECIFICATION_PAGES[release];
  const weight = (group: readonly Issue[]): number =>
    group.length + (group[0]?.severity === "error" ? issues.length : 0);
  for (const group of [...groups.values()].sort((a, b) => weight(b) - weight(a))) {
    const [first] = group;
    if (first === undefined) continue;
    const severity = { text: first.severity, style: first.severity === "error" ? "red" : "yellow" } as const;
    yield "";
    yield [severity, " ", { text: heading(first), style: "bold" }, ` (${group.length})`];
    const declaration = first.rule?.split(".")[0] ?? (first.kind === "syntax" ? undefined : first.entity);
    if (pageOf !== undefined && declaration?.startsWith("Ifc"))
      yield ["  ", { text: pageOf(declaration), style: "dim" }];
    const shown = showsAll ? group : group.slice(0, SHOWN_OF_EACH_RULE);
    for (const { line, message } of shown) yield `  ${line === null ? "" : `line ${line}: `}${message}`;
    if (shown.length < group.length)
      yield [{ text: `  and ${group.length - shown.length} more (--all lists them)`, style: "dim" }];
  }
}
