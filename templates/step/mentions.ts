import type { Ids } from "../model/rows.js";
import { HASH, QUOTE, SLASH } from "./characters.js";
import { commentEnd, startsComment } from "./line-breaks.js";
import { digitsEnd, digitsValue } from "./numbers.js";
import type { OpenedFile } from "./opened-file.js";
import type { RecordIndex } from "./record-index.js";
import { stringEnd } from "./string-end.js";

const AT_SIGN = 0x40;

/**
 * Visits each id that the record from `start` to `end` refers to, repeats included, without decoding it. From a broken
 * string or comment on, everything that looks like an id counts, so that no reference is missed.
 */
export function forEachMention(bytes: Uint8Array, start: number, end: number, visit: (id: number) => void): void {
  let isTidy = true;
  for (let at = start + 1; at < end;) {
    // Digits and letters, which are most of a file, come after all that matters here.
    while (at < end - 1 && (bytes[at] ?? 0) > SLASH) at++;
    const byte = bytes[at];
    let next = at + 1;
    if (byte === HASH) {
      next = digitsEnd(bytes, at + 1, end);
      if (next > at + 1) visit(digitsValue(bytes, at + 1, next));
    } else if (isTidy && byte === QUOTE) next = stringEnd(bytes, at, end, "standard");
    else if (isTidy && byte === SLASH && startsComment(bytes, at)) next = commentEnd(bytes, at, end);
    if (next < 0) isTidy = false;
    at = Math.max(next, at + 1);
  }
}

/** Of a record, a reference, another section or stray text. Ids that leave no room above them do not count. */
export function highestMention(
  { input: { bytes }, headerSection }: OpenedFile,
  { count, starts, ends }: RecordIndex,
  ids: Ids,
  refersToRowsOnly: (row: number) => boolean,
): number {
  let highest = 0;
  const visit = (id: number): void => {
    if (id > highest && id < 2 ** 52) highest = id;
  };
  // A REFERENCE section numbers entities with # and values with @, from one range, and its addresses are no strings.
  const dataStart = count > 0 ? (starts[0] ?? 0) : bytes.length;
  for (let at = headerSection.end; at < dataStart; at++) {
    if (bytes[at] === HASH || bytes[at] === AT_SIGN)
      visit(digitsValue(bytes, at + 1, digitsEnd(bytes, at + 1, dataStart)));
  }
  for (let row = 0; row < count; row++) {
    const end = ends[row] ?? 0;
    visit(ids[row] ?? 0);
    if (!refersToRowsOnly(row)) forEachMention(bytes, starts[row] ?? 0, end, visit);
    forEachMention(bytes, end - 1, row + 1 < count ? (starts[row + 1] ?? 0) : bytes.length, visit);
  }
  return highest;
}
