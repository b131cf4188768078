import type { Problem } from "../../../templates/index.js";
import type { Store } from "../../../templates/model/store.js";
import { StepSource } from "../../../templates/step/source.js";
import type { Journal } from "./journal.js";

const CARRIED_HEADER_RECORDS = ["FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA"];

/** The reader's errors after which all that the file said is still there. Any other counts as a loss. */
const HARMLESS = [
  /is required, found \$$/,
  /is not derived, so it cannot be \*/,
  /is derived and must be \*, found "?\$"?$/,
  /takes a whole number/,
  /the value is wrapped in/,
  /the value lacks its tag/,
  /^the header has no/,
  /^expected ; after/,
  /; is missing$/,
];

/** The result is written from decoded values, so what the reader could not decode is not in it. */
export function logReadingLosses({ source }: Store, journal: Journal): void {
  if (source === undefined) return;
  if (source instanceof StepSource) logHeaderRecords(source, journal);
  const opaque = source.opaqueRecords();
  for (const { id, line, entity, reason, text } of opaque) {
    journal.add(id, { action: "dropped", reason: `line ${line} cannot be read, because ${reason}: ${text}` }, entity);
  }
  const logged = new Set(opaque.map(({ id, line }) => `${id}:${line}`));
  for (const problem of source.problems()) {
    const { id, line, entity, attribute, message } = problem;
    if (!isLoss(problem) || (logged.has(`${String(id)}:${line}`) && message.includes("not read"))) continue;
    journal.add(
      id,
      { action: "dropped", attribute, reason: `line ${line} cannot be read in full: ${message}` },
      entity,
    );
  }
}

function logHeaderRecords({ file }: StepSource, journal: Journal): void {
  for (const { keyword, start } of file.headerSection.records) {
    if (CARRIED_HEADER_RECORDS.includes(keyword)) continue;
    const reason = `line ${file.lines.at(start)}: the header keeps only ${CARRIED_HEADER_RECORDS.join(", ")}`;
    journal.add(null, { action: "dropped", reason }, keyword);
  }
}

function isLoss({ severity, message }: Problem): boolean {
  if (severity === "warning") return message.includes("not read");
  const [, expected, found] = /takes (\d+) attributes?, found (\d+)$/.exec(message) ?? [];
  return found === undefined ? !HARMLESS.some((pattern) => pattern.test(message)) : Number(found) > Number(expected);
}
