// ISO 10303-21 lets a line end anywhere, even inside a token, and the break means nothing. The reader steps over breaks
// where it meets them, so offsets are those of the file and a file without such breaks needs no pass of its own.
import { SLASH, STAR, isLineBreak, toUpper } from "./characters.js";

export function skipLineBreaks(bytes: Uint8Array, from: number): number {
  let at = from;
  while (isLineBreak(bytes[at])) at++;
  return at;
}

export function withoutLineBreaks(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return bytes.subarray(start, end).filter((byte) => !isLineBreak(byte));
}

/** The offset after the last of a run of bytes from a `byteSet`. */
export function runEnd(bytes: Uint8Array, from: number, limit: number, members: Uint8Array): number {
  let end = from;
  for (let at = from; at < limit; at++) {
    const byte = bytes[at] ?? 0;
    if (members[byte] === 1) end = at + 1;
    else if (!isLineBreak(byte)) break;
  }
  return end;
}

/** The offset after `text`, given in upper case, where it starts at `from` in either case. Otherwise -1. */
export function textEnd(bytes: Uint8Array, from: number, text: string): number {
  let at = from;
  for (let index = 0; index < text.length; index++, at++) {
    if (index > 0) at = skipLineBreaks(bytes, at);
    if (toUpper(bytes[at] ?? 0) !== text.charCodeAt(index)) return -1;
  }
  return at;
}

export function startsComment(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === SLASH && bytes[skipLineBreaks(bytes, at + 1)] === STAR;
}

/** The offset after the comment that starts at `from`, or -1 where it is not closed before `limit`. */
export function commentEnd(bytes: Uint8Array, from: number, limit: number): number {
  for (let at = skipLineBreaks(bytes, from + 1) + 1; at < limit; at++) {
    if (bytes[at] !== STAR) continue;
    const slash = skipLineBreaks(bytes, at + 1);
    // In a banner, a line of stars may be followed by one that starts like a comment.
    const isBanner = slash > at + 1 && bytes[slash + 1] === STAR;
    if (slash < limit && bytes[slash] === SLASH && !isBanner) return slash + 1;
  }
  return -1;
}
