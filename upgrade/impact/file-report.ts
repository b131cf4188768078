import type { PropertyChange } from "../diff/index.js";
import { groupBy } from "../diff/pairs.js";
import type { FileAnalysis } from "./analyse.js";
import { applyEdits, offsetAfter, type Edit } from "./edits.js";
import type { Finding, ImportSwitch, CodeLocation } from "./finding.js";
import type { Site, Span } from "./site.js";
import type { Rewrite } from "./source-text.js";
import { shownPath, type Run } from "./switches.js";

export interface FileReport {
  readonly findings: readonly Finding[];
  readonly imports: readonly ImportSwitch[];
  readonly rewrite: Rewrite;
}

/** Joins what the schemas say of a file with what the compiler says, so that every line that will fail is listed. */
export function reportOn(
  { file, settled, switches, sites, renames, errors }: FileAnalysis,
  { fix, comparison }: Run,
): FileReport {
  const moved = switches.flatMap(({ specifier, newText }) =>
    newText === undefined
      ? []
      : { from: specifier.text, start: specifier.getStart() + 1, end: specifier.end - 1, text: newText },
  );
  const edits: Edit[] = [...settled, ...moved, ...renames];
  const lineOf = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line;
  const placeOf = (offset: number): CodeLocation => {
    const lineStart = file.getPositionOfLineAndCharacter(lineOf(offset), 0);
    const applied = fix ? edits : settled;
    const column = offsetAfter(offset, applied) - offsetAfter(lineStart, applied) + 1;
    return { file: shownPath(file.fileName), line: lineOf(offset) + 1, column };
  };

  const counted = sites.filter(({ ifFails }) => !ifFails || errors.some(({ start }) => holds(ifFails, start)));
  const open = groupBy(counted, ({ node, replacement, compiles }) =>
    (replacement ?? compiles) ? undefined : String(lineOf(node.getStart())),
  );
  // An error belongs to the sites within it. Failing those, and a site that is an error anyway, to all on its line.
  const failing = new Set(
    errors.flatMap((error) => {
      const near = open.get(String(lineOf(error.start))) ?? [];
      const within = near.filter(({ node }) => holds(error, node.getStart()));
      return within.length > 0 || near.some(({ severity }) => severity === "error") ? within : near;
    }),
  );
  const findings = counted.map((site): Finding => {
    const { node, change, severity, replacement, advice } = site;
    return {
      ...placeOf(node.getStart()),
      severity: failing.has(site) ? "error" : severity,
      message: messageOf(change, advice),
      ...(isOfSets(change) ? { propertyChange: change } : { change }),
      ...(replacement !== undefined && { replacement }),
      fixed: fix && replacement !== undefined,
    };
  });
  const explained = new Set([...open.keys()].map((line) => Number(line) + 1));
  for (const { start, message } of errors) {
    const place = placeOf(start);
    if (explained.has(place.line)) continue;
    explained.add(place.line);
    findings.push({
      ...place,
      severity: "error",
      message: `Does not compile against ${comparison.to.name}: ${message}`,
      fixed: false,
    });
  }
  return {
    findings,
    imports: moved.map(({ from, start, text }) => ({ ...placeOf(start - 1), from, to: text, fixed: fix })),
    rewrite: { path: file.fileName, before: applyEdits(file.text, settled), after: applyEdits(file.text, edits) },
  };
}

function isOfSets(change: Site["change"]): change is PropertyChange {
  return change.kind === "set" || change.kind === "property";
}

function holds({ start, end }: Span, offset: number): boolean {
  return offset >= start && offset < end;
}

function messageOf(change: Site["change"], advice = change.advice ?? adviceFor(change)): string {
  return `${change.name} ${change.message}.${advice === undefined ? "" : ` ${advice}`}`;
}

function adviceFor({ change, details = [] }: Site["change"]): string | undefined {
  const became = (aspect: string, value: boolean): boolean =>
    details.some((each) => each.aspect === aspect && each.to === value);
  if (change === "added" || became("optional", false)) return "Give it a value.";
  if (became("optional", true)) return "Reading it can give undefined.";
  return became("abstract", true) ? "Create one of its subtypes." : undefined;
}
