import type { Store } from "../../../templates/model/store.js";
import { StepSource } from "../../../templates/step/source.js";
import type { Journal } from "./journal.js";

const CARRIED_HEADER_RECORDS = ["FILE_DESCRIPTION", "FILE_NAME", "FILE_SCHEMA"];

/** A faulty record is written from its decoded values, so what the reader could not decode is not in the result. */
export function logReadingLosses({ source }: Store, journal: Journal): void {
  if (source === undefined) return;
  if (source instanceof StepSource) logHeaderRecords(source, journal);
  for (const { id, line, entity, reason, text } of source.opaqueRecords()) {
    journal.add(id, { action: "dropped", reason: `line ${line} cannot be read, because ${reason}: ${text}` }, entity);
  }
  for (const { code, id, line, entity, attribute, message } of source.problems()) {
    if (code !== "unread") continue;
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
