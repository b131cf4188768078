import { CLOSE, EQUALS, HASH, OPEN, SEMICOLON, UNDERSCORE, isLetter, skipSpaces } from "./characters.js";
import { keywordEnd } from "./keywords.js";
import { startsComment, textEnd } from "./line-breaks.js";
import { digitsEnd } from "./numbers.js";

const SECTION_KEYWORDS = ["ENDSEC", "END-ISO-10303-21", "DATA", "HEADER"];
const MAX_HEADER_KEYWORD_LENGTH = 64;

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
    const before = bytes[at - 1] ?? 0;
    if (!isLetter(byte) || isLetter(before) || before === UNDERSCORE) continue;
    if (startsSection(bytes, at) || (inHeader && startsHeaderRecord(bytes, at))) return at;
  }
  return bytes.length;
}

function startsSection(bytes: Uint8Array, at: number): boolean {
  return SECTION_KEYWORDS.some((keyword) => {
    const end = textEnd(bytes, at, keyword);
    return end >= 0 && bytes[skipSpaces(bytes, end, bytes.length)] === SEMICOLON;
  });
}

export function startsHeaderRecord(bytes: Uint8Array, at: number): boolean {
  if (textEnd(bytes, at, "FILE_") < 0) return false;
  const end = keywordEnd(bytes, at, at + MAX_HEADER_KEYWORD_LENGTH);
  return bytes[skipSpaces(bytes, end, bytes.length)] === OPEN;
}

function startsRecord(bytes: Uint8Array, at: number): boolean {
  const end = digitsEnd(bytes, at + 1, bytes.length);
  return end > at + 1 && bytes[skipSpaces(bytes, end, bytes.length)] === EQUALS;
}

function followsStatement(bytes: Uint8Array, at: number): boolean {
  return startsComment(bytes, at) || (bytes[at] === HASH && digitsEnd(bytes, at + 1, bytes.length) > at + 1);
}
