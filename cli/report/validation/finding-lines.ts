import type { IssueElement } from "../../../templates/validate/issue.js";
import { showList, showValue } from "../../../templates/validate/wording.js";
import { consequenceCount, type Finding } from "./groups.js";

const RULES_NAMED_IN_FOLD = 3;

/** "5", or "5, and 12 that follow". */
export function groupSize(findings: readonly Finding[]): string {
  return `${findings.length}${followers(findings)}`;
}

/** The first `limit` findings, and the count of the rest. Without a limit, their consequences are listed too. */
export function* findingLines(findings: readonly Finding[], limit: number | undefined): Generator<string> {
  for (const finding of findings.slice(0, limit)) {
    yield* ownLines(finding);
    yield* indented(limit === undefined ? listed(finding.consequences) : folded(finding.consequences));
  }
  const rest = findings.slice(limit ?? findings.length);
  if (rest.length > 0) yield `and ${rest.length} more${followers(rest)} (--all lists them)`;
}

export function* indented(lines: Iterable<string>): Generator<string> {
  for (const line of lines) yield `  ${line}`;
}

function followers(findings: readonly Finding[]): string {
  const count = consequenceCount(findings);
  return count === 0 ? "" : `, and ${count} that ${count === 1 ? "follows" : "follow"}`;
}

function* ownLines({ id, line, message, element }: Finding): Generator<string> {
  yield `${line === null ? "" : `line ${line}: `}${message}`;
  if (element !== undefined && element.id !== id) yield `  in ${showElement(element)}`;
}

export function showElement({ id, entity, globalId, name }: IssueElement): string {
  const known = Object.entries({ GlobalId: globalId, Name: name }).flatMap(([label, value]) =>
    value === null ? [] : [`${label} ${showValue(value)}`],
  );
  return `${entity} #${id}${known.length === 0 ? "" : ` (${known.join(", ")})`}`;
}

function followFromThis({ length }: readonly Finding[]): string {
  return `${length} ${length === 1 ? "finding follows" : "findings follow"} from this:`;
}

function* folded(consequences: readonly Finding[]): Generator<string> {
  if (consequences.length === 0) return;
  const titles = [...new Set(consequences.map(({ heading }) => heading.title))];
  yield `${followFromThis(consequences)} ${showList(titles, RULES_NAMED_IN_FOLD, (title) => title)}`;
}

function* listed(consequences: readonly Finding[]): Generator<string> {
  if (consequences.length === 0) return;
  yield followFromThis(consequences);
  for (const consequence of consequences) yield* indented(ownLines(consequence));
}
