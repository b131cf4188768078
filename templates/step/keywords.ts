import { SPACE, UNDERSCORE, byteSet, latin1 } from "./characters.js";
import { runEnd, textEnd } from "./line-breaks.js";

const KEYWORD_BYTES = /* @__PURE__ */ byteSet(/[\w!-]/);
const SECTION_KEYWORDS = [
  "ISO-10303-21",
  "HEADER",
  "ANCHOR",
  "REFERENCE",
  "DATA",
  "ENDSEC",
  "END-ISO-10303-21",
  "SIGNATURE",
];
const CACHE_SIZE = 1 << 14;
const MAX_CACHED_LENGTH = 128;
const MAX_KEYWORD_LENGTH = 1024;
let cache: string[] | undefined;

/** `!` starts a user-defined keyword, and `-` is in the first and last of a file. */
export function keywordEnd(bytes: Uint8Array, from: number, limit: number): number {
  return runEnd(bytes, from, limit, KEYWORD_BYTES);
}

/** The keyword that opens or closes a section or the file. Where it lacks its `;`, the next line is no part of it. */
export function sectionKeywordAt(bytes: Uint8Array, at: number): string | undefined {
  return SECTION_KEYWORDS.find((keyword) => {
    const end = textEnd(bytes, at, keyword);
    return end >= 0 && KEYWORD_BYTES[bytes[end] ?? 0] === 0;
  });
}

/** A keyword or enumeration item in upper case. */
export function keywordAt(bytes: Uint8Array, start: number, end: number): string {
  const text = textAt(bytes, start, Math.min(end, start + MAX_KEYWORD_LENGTH));
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte > UNDERSCORE || byte < SPACE) return text.replace(/[\r\n]/g, "").toUpperCase();
  }
  return text;
}

/** As `latin1`. A file repeats most of its words and names, so most calls make no new string. */
export function textAt(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > MAX_CACHED_LENGTH) return latin1(bytes, start, end);
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] ?? 0)) | 0;
  const slot = (hash ^ (hash >>> 15)) & (CACHE_SIZE - 1);
  const known = (cache ??= new Array<string>(CACHE_SIZE).fill(""))[slot] ?? "";
  let at = known.length === end - start ? start : -1;
  while (at >= 0 && at < end && bytes[at] === known.charCodeAt(at - start)) at++;
  return at === end ? known : (cache[slot] = latin1(bytes, start, end));
}
