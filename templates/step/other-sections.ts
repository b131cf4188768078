import { OPEN, QUOTE, SEMICOLON, byteSet, skipSpaces } from "./characters.js";
import { syntaxError } from "./faults.js";
import { skipKeyword } from "./header-section.js";
import { sectionKeywordAt } from "./keywords.js";
import { textEnd } from "./line-breaks.js";
import type { OpenedFile } from "./opened-file.js";

/** Edition 3's sections about other files, and its signature. */
export const OTHER_SECTIONS = ["ANCHOR", "REFERENCE", "SIGNATURE"];

const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const AFTER_ITEM = /* @__PURE__ */ byteSet(/[=;,){}/']/);

/** Passes one of the other sections, and returns where the next one starts. */
export function skipSection({ scanner, faults }: OpenedFile, start: number, keyword: string): number {
  const { bytes } = scanner;
  faults.push({ ...syntaxError(start, `the ${keyword} section is kept but not read`), severity: "warning" });
  let at = textEnd(bytes, start, keyword);
  while ((at = scanner.skipTrivia(at)) < bytes.length) {
    const afterEnd = textEnd(bytes, at, "ENDSEC");
    if (afterEnd >= 0) {
      // The letters of a signature can spell anything.
      const next = scanner.skipTrivia(afterEnd);
      if (bytes[next] === SEMICOLON || sectionKeywordAt(bytes, next) !== undefined)
        return skipKeyword(scanner, at, "ENDSEC", faults);
    }
    const afterData = textEnd(bytes, at, "DATA");
    if (afterData >= 0 && [SEMICOLON, OPEN].includes(bytes[scanner.skipTrivia(afterData)] ?? 0)) {
      faults.push(syntaxError(at, "ENDSEC; is missing", "missing"));
      return at;
    }
    at = itemEnd(bytes, at);
  }
  return bytes.length;
}

/** The offset after a string or a name in angle brackets. For anything else, or one that is not closed, the next offset. */
function itemEnd(bytes: Uint8Array, start: number): number {
  const opening = bytes[start];
  if (opening !== QUOTE && opening !== LESS_THAN) return start + 1;
  const closing = opening === QUOTE ? QUOTE : GREATER_THAN;
  let at = start + 1;
  while (at < bytes.length && bytes[at] !== opening && bytes[at] !== closing) at++;
  const following = bytes[skipSpaces(bytes, at + 1, bytes.length)] ?? 0;
  return bytes[at] === closing && AFTER_ITEM[following] === 1 ? at + 1 : start + 1;
}
