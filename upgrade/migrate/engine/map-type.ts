import type { Tagged } from "../../../templates/index.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import type { WorkingDraft } from "./draft.js";
import { show } from "./fields.js";
import type { Tables } from "./tables.js";

interface Destination {
  readonly draft: WorkingDraft;
  readonly attribute: string;
  readonly wanted: ValueType;
}

/** Runs the mapping of a value's type, if it has one. A change is reported even if the mapping says nothing. */
export function mapType(
  given: Tagged,
  { draft, attribute, wanted }: Destination,
  { types }: Tables,
): Tagged | undefined {
  const mapping = types.get(given.$type);
  if (mapping === undefined) return given;
  const notesBefore = draft.notes?.length;
  const mapped = mapping(given, {
    draft,
    takes: (type) => (wanted.kind === "select" ? wanted.tags.has(type) : wanted.names.includes(type)),
    note: (action, reason) => {
      draft.note(action, reason, attribute);
    },
  });
  const isChanged = mapped !== undefined && (mapped.$type !== given.$type || mapped.value !== given.value);
  if (isChanged && draft.notes?.length === notesBefore) {
    draft.note("converted", `${show(given)} became ${show(mapped)}`, attribute);
  }
  return mapped;
}
