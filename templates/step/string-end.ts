import { BACKSLASH, CLOSE, COMMA, ESCAPE, QUOTE, SEMICOLON, isLineBreak, skipSpaces } from "./characters.js";
import { skipLineBreaks, startsComment, textEnd } from "./line-breaks.js";

/**
 * How the apostrophes in a string are to be taken. In the `standard` one they are doubled, except after `\S\`. Some
 * programs write them `doubled` there too, and some leave them `single` everywhere.
 */
export type Quoting = "standard" | "doubled" | "single";

/**
 * The offset after the string that opens at `from`. It must end before `limit` in a place where a value can end, which
 * tells a stray apostrophe from a closing one. Otherwise the result is negative: minus the offset that was reached.
 */
export function stringEnd(bytes: Uint8Array, from: number, limit: number, quoting: Quoting): number {
  for (let at = from + 1; at < limit; at++) {
    const byte = bytes[at] ?? 0;
    if (byte > QUOTE && byte !== BACKSLASH) continue;
    if (byte === BACKSLASH && quoting === "standard") at = directiveEnd(bytes, at) - 1;
    else if (byte === ESCAPE) at = shiftedEnd(bytes, at, limit) - 1;
    if (byte !== QUOTE) continue;
    let next = at + 1;
    while (next < limit && isLineBreak(bytes[next])) next++;
    if (next < limit && bytes[next] === QUOTE) at = next;
    else if (endsValue(bytes, skipSpaces(bytes, next, limit), limit)) return at + 1;
    else if (quoting !== "single") return -at;
  }
  return -limit;
}

function endsValue(bytes: Uint8Array, at: number, limit: number): boolean {
  const byte = bytes[at];
  return at >= limit || byte === COMMA || byte === CLOSE || byte === SEMICOLON || startsComment(bytes, at);
}

/** A directive is passed as a whole, so that its last backslash is not taken for the start of another. */
function directiveEnd(bytes: Uint8Array, start: number): number {
  const second = skipLineBreaks(bytes, start + 1);
  if (bytes[second] === BACKSLASH) return isTrailByte(bytes, start, second) ? second : second + 1;
  const letter = String.fromCharCode(bytes[second] ?? 0);
  const third = skipLineBreaks(bytes, second + 1);
  const fourth = skipLineBreaks(bytes, third + 1);
  if (bytes[third] === BACKSLASH && letter === "S") return fourth + 1;
  if (bytes[third] === BACKSLASH && "XxNF".includes(letter)) return third + 1;
  const isLong = "XxPp".includes(letter) && bytes[third] !== QUOTE && bytes[fourth] === BACKSLASH;
  return isLong ? fourth + 1 : start + 1;
}

/**
 * Whether a backslash ends a two-byte character. That moves a string's end only before `\S\'`, and there no other reading
 * is legal, so the encoding need not be known.
 */
function isTrailByte(bytes: Uint8Array, at: number, next: number): boolean {
  let before = at - 1;
  while (isLineBreak(bytes[before])) before--;
  return (bytes[before] ?? 0) > 0x80 && textEnd(bytes, next, "\\S\\'") >= 0;
}

/** ISO-2022-JP spells its characters in ASCII, apostrophes included, from `ESC $` to the next escape character. */
function shiftedEnd(bytes: Uint8Array, start: number, limit: number): number {
  if (textEnd(bytes, start, "\x1b$") < 0) return start + 1;
  let at = start + 1;
  while (at < limit && bytes[at] !== ESCAPE) at++;
  return at < limit && textEnd(bytes, at, "\x1b(") >= 0 ? at : start + 1;
}
