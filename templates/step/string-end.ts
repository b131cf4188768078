import { BACKSLASH, CLOSE, COMMA, QUOTE, SEMICOLON } from "./characters.js";
import { isLineBreak, skipSpaces, standsAt, startsComment } from "./characters.js";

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
    const byte = bytes[at];
    if (byte === BACKSLASH && quoting === "standard") at += directiveLength(bytes, at) - 1;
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
function directiveLength(bytes: Uint8Array, at: number): number {
  if (bytes[at + 1] === BACKSLASH) return 2;
  if (bytes[at + 1] === 0x53 && bytes[at + 2] === BACKSLASH) return 4;
  if (standsAt(bytes, at, "\\X\\")) return 3;
  const isLong = (standsAt(bytes, at, "\\X") || standsAt(bytes, at, "\\P")) && bytes[at + 3] === BACKSLASH;
  return isLong && bytes[at + 2] !== QUOTE ? 4 : 1;
}
