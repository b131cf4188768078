import { UNDERSCORE, byteSet, latin1 } from "./characters.js";

const KEYWORD_BYTES = /* @__PURE__ */ byteSet(/[\w!-]/);
const CACHE_SIZE = 1 << 14;
const LONGEST_CACHED = 128;
const LONGEST_KEYWORD = 1024;
let cache: string[] | undefined;

/** `!` starts a user-defined keyword, and `-` is in the first and last of a file. */
export function keywordEnd(bytes: Uint8Array, from: number, limit: number): number {
  let at = from;
  while (at < limit && KEYWORD_BYTES[bytes[at] ?? 0] === 1) at++;
  return at;
}

/** A keyword or enumeration item in upper case. */
export function keywordAt(bytes: Uint8Array, start: number, end: number): string {
  const text = textAt(bytes, start, Math.min(end, start + LONGEST_KEYWORD));
  for (let at = start; at < end; at++) if ((bytes[at] ?? 0) > UNDERSCORE) return text.toUpperCase();
  return text;
}

/** As `latin1`. A file repeats most of its words and names, so most calls make no new string. */
export function textAt(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > LONGEST_CACHED) return latin1(bytes, start, end);
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] ?? 0)) | 0;
  const slot = (hash ^ (hash >>> 15)) & (CACHE_SIZE - 1);
  const known = (cache ??= new Array<string>(CACHE_SIZE).fill(""))[slot] ?? "";
  let at = known.length === end - start ? start : -1;
  while (at >= 0 && at < end && bytes[at] === known.charCodeAt(at - start)) at++;
  return at === end ? known : (cache[slot] = latin1(bytes, start, end));
}
