import type { EntityMapping } from "../mappings.js";
import { keepAsProperties } from "../properties.js";
import type { WorkingDraft } from "./draft.js";
import { decidesFate } from "./tables.js";
import type { Workspace } from "./workspace.js";

/** Runs the rows of an instance's entity and of its supertypes. */
export function applyRows(draft: WorkingDraft, { tables, from, to }: Workspace): void {
  const { source } = draft;
  const rows = tables.rowsFor(source.$type);
  if (rows.length === 0) return;
  // The last word is the user's, and among their rows that of the nearest entity.
  const fate: EntityMapping = rows.findLast(decidesFate) ?? {};
  if (fate.drop !== undefined) {
    draft.drop(fate.drop);
    return;
  }
  if (fate.to !== undefined) draft.become(fate.to);
  const kept = rows.flatMap(({ rename = {}, keep = [] }) => [...renameFields(draft, rename), ...keep]);
  keepAsProperties(draft, kept, `${from.title}_Attributes`);
  for (const { fill = {}, convert } of rows) {
    for (const [name, value] of Object.entries(fill)) draft.fill(name, value, `set to ${JSON.stringify(value)}`);
    convert?.(source, draft);
  }
  const replacement = fate.inline?.(source, draft);
  if (replacement !== undefined) {
    draft.ending = { how: "inlined", reason: `${to.title} has no ${source.$type}`, replacement };
  } else if (fate.inline !== undefined && draft.ending === undefined) {
    draft.drop(`${to.title} has no ${source.$type}, and this one holds nothing that could take its place`);
  }
}

/** Returns the attributes that could not move, because their new place is taken. */
function renameFields(draft: WorkingDraft, names: Readonly<Record<string, string>>): string[] {
  return Object.entries(names).flatMap(([former, name]) => (draft.move(former, name) ? [] : [former]));
}
