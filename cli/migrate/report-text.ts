import { isGuessedEncoding } from "../../upgrade/migrate/engine/encoding-doubts.js";
import type { MigrationEntry, MigrationReport } from "../../upgrade/migrate/index.js";
import { NO_ALIGNMENTS } from "../../upgrade/migrate/report.js";
import { toJson } from "../json.js";

const ACTIONS = ["converted", "filled", "dropped", "violates"] as const;
const MAX_GROUPS = 20;
const ENTRIES_PER_CHUNK = 1000;

/** What needs a look, with like entries on one line, and then the totals. */
export function summarise({ from, to, entries, outdatedProperties = 0 }: MigrationReport): string[] {
  const having = (wanted: MigrationEntry["action"]): MigrationEntry[] =>
    entries.filter(({ action }) => action === wanted);
  const totals = ACTIONS.map((action) => `${action} ${having(action).length}`).join(", ");
  const properties = `${outdatedProperties} ${outdatedProperties === 1 ? "property" : "properties"}`;
  return [
    ...groupLines(having("dropped")),
    ...(having("dropped").some(({ entity }) => /^IfcAlignment/i.test(entity ?? "")) ? [NO_ALIGNMENTS] : []),
    ...groupLines(having("violates")),
    ...groupLines(entries.filter(isGuessedEncoding), () => "one line for all"),
    ...(outdatedProperties === 0 ? [] : [`--update-properties would change ${properties} of standard sets.`]),
    `${from} to ${to}: ${totals}.`,
  ];
}

/** The same for `convert`, whose every entry needs a look. */
export function summariseConversion({ from, entries }: MigrationReport, instances: number): string[] {
  const dropped = entries.filter(({ action }) => action === "dropped");
  const converted = entries.filter(({ action }) => action === "converted");
  const totals = `instances ${instances}, converted ${converted.length}, dropped ${dropped.length}`;
  return [...groupLines(dropped), ...groupLines(converted), `${from}: ${totals}.`];
}

function groupLines(entries: readonly MigrationEntry[], keyOf = kindOf): string[] {
  const groups = new Map<string, { readonly first: MigrationEntry; count: number }>();
  for (const entry of entries) {
    const key = keyOf(entry);
    const group = groups.get(key) ?? { first: entry, count: 0 };
    group.count++;
    groups.set(key, group);
  }
  const lines = [...groups.values()].slice(0, MAX_GROUPS).map(({ first, count }) => {
    const id = first.id === null ? "" : ` #${first.id}`;
    return `${first.action} ${subjectOf(first)}${id}${count > 1 ? ` and ${count - 1} more` : ""}: ${first.reason}`;
  });
  return groups.size > MAX_GROUPS ? [...lines, `… and ${groups.size - MAX_GROUPS} more kinds`] : lines;
}

function kindOf(entry: MigrationEntry): string {
  return entry.rule ?? subjectOf(entry);
}

function subjectOf({ entity, attribute }: MigrationEntry): string {
  return `${entity ?? "file"}${attribute === undefined ? "" : `.${attribute}`}`;
}

/** One entry a line, in chunks, because a large report does not fit in one string. */
export function* reportAsJson({ entries, ...head }: MigrationReport): Generator<string> {
  yield `${toJson(head).slice(0, -1)},"entries":[`;
  for (let start = 0; start < entries.length; start += ENTRIES_PER_CHUNK) {
    const lines = entries.slice(start, start + ENTRIES_PER_CHUNK).map((entry) => `\n${toJson(entry)}`);
    yield `${start === 0 ? "" : ","}${lines.join(",")}`;
  }
  yield "\n]}\n";
}
