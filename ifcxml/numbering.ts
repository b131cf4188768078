import type { Draft } from "./drafts.js";

/** Fifteen digits leave room for the numbers above. */
const NUMBERED_ID = /^i(\d{1,15})$/;

/** An id such as `i42` keeps its number. The other drafts follow the highest of those, in file order. Gives the last. */
export function numberDrafts(drafts: readonly Draft[]): number {
  const taken = new Set([0]);
  let highest = 0;
  for (const draft of drafts) {
    const id = Number(NUMBERED_ID.exec(draft.name ?? "")?.[1] ?? 0);
    if (taken.has(id)) continue;
    taken.add(id);
    draft.id = id;
    highest = Math.max(highest, id);
  }
  for (const draft of drafts) draft.id ||= ++highest;
  return highest;
}
