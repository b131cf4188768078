import { CLOSE, EQUALS, HASH, OPEN, SEMICOLON } from "./characters.js";
import { isDigit, isLetter, skipSpaces, standsAt, startsComment } from "./characters.js";
import { keywordEnd } from "./keywords.js";
import { digitsEnd } from "./numbers.js";

const SECTION_KEYWORDS = ["ENDSEC", "END-ISO-10303-21", "DATA", "HEADER"];

/**
 * Where a broken statement seems to end. Its apostrophes cannot be trusted, so this ignores them and looks for the
 * start of the next statement.
 */
export function roughEnd(bytes: Uint8Array, from: number, inHeader: boolean): number {
  let depth = 0;
  for (let at = from; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === HASH && startsRecord(bytes, at)) return at;
    if (byte === SEMICOLON && followsStatement(bytes, skipSpaces(bytes, at + 1, bytes.length))) return at + 1;
    if (byte === OPEN) depth++;
    if (byte === CLOSE && --depth === 0 && startsComment(bytes, skipSpaces(bytes, at + 1, bytes.length))) return at + 1;
    if (!isLetter(byte)) continue;
    const end = keywordEnd(bytes, at, bytes.length);
    const next = bytes[skipSpaces(bytes, end, bytes.length)];
    if (inHeader && next === OPEN && standsAt(bytes, at, "FILE_")) return at;
    const isKeyword = (keyword: string): boolean => keyword.length === end - at && standsAt(bytes, at, keyword);
    if (next === SEMICOLON && SECTION_KEYWORDS.some(isKeyword)) return at;
    at = end - 1;
  }
  return bytes.length;
}

function startsRecord(bytes: Uint8Array, at: number): boolean {
  const end = digitsEnd(bytes, at + 1, bytes.length);
  return end > at + 1 && bytes[skipSpaces(bytes, end, bytes.length)] === EQUALS;
}

function followsStatement(bytes: Uint8Array, at: number): boolean {
  return startsComment(bytes, at) || (bytes[at] === HASH && isDigit(bytes[at + 1] ?? 0));
}
