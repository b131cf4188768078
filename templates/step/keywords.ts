import { byteSet, latin1, standsAt } from "./characters.js";

const KEYWORD_BYTES = /* @__PURE__ */ byteSet(/[\w!-]/);
const CACHE_SIZE = 1 << 14;
const LONGEST_CACHED = 128;
let cache: string[] | undefined;

/** `!` starts a user-defined keyword, and `-` is in the first and last of a file. */
export function keywordEnd(bytes: Uint8Array, from: number, limit: number): number {
  let at = from;
  while (at < limit && KEYWORD_BYTES[bytes[at] ?? 0] === 1) at++;
  return at;
}

/** A keyword or enumeration item in upper case. A file repeats few of them, so most calls make no new string. */
export function keywordAt(bytes: Uint8Array, start: number, end: number): string {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] ?? 0)) | 0;
  const slot = (hash ^ (hash >>> 15)) & (CACHE_SIZE - 1);
  const known = (cache ??= new Array<string>(CACHE_SIZE).fill(""))[slot] ?? "";
  if (known.length === end - start && standsAt(bytes, start, known)) return known;
  if (end - start > LONGEST_CACHED) return latin1(bytes, start, Math.min(end, start + 1024)).toUpperCase();
  return (cache[slot] = latin1(bytes, start, end).toUpperCase());
}
