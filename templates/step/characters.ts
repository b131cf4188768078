export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const ESCAPE = 0x1b;
export const SPACE = 0x20;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const QUOTE = 0x27;
export const OPEN = 0x28;
export const CLOSE = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
export const BACKSLASH = 0x5c;
export const UNDERSCORE = 0x5f;

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

export function isLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

export function isLineBreak(byte: number | undefined): boolean {
  // Literals, because this runs for most tokens and V8 reloads a module's constants.
  return byte === 0x0a || byte === 0x0d;
}

export function toUpper(byte: number): number {
  return byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
}

/** A table by byte: 1 for the characters that match. */
export function byteSet(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => (pattern.test(String.fromCharCode(byte)) ? 1 : 0));
}

/** Every control character counts as a space: files come padded with NUL and ended with Ctrl-Z. */
export function skipSpaces(bytes: Uint8Array, from: number, limit: number): number {
  let at = from;
  while (at < limit && (bytes[at] ?? 0) <= SPACE) at++;
  return at;
}

/** The offset just after the last byte before `from` that is no space. */
export function skipSpacesBack(bytes: Uint8Array, from: number, limit: number): number {
  let at = from;
  while (at > limit && (bytes[at - 1] ?? 0) <= SPACE) at--;
  return at;
}

const MAX_CALL_ARGUMENTS = 4096;

/** One character for each byte. */
export function latin1(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at += MAX_CALL_ARGUMENTS) {
    const codes = bytes.subarray(at, Math.min(end, at + MAX_CALL_ARGUMENTS));
    text += String.fromCharCode.apply(null, codes as unknown as number[]);
  }
  return text;
}

const MAX_EXCERPT_LENGTH = 40;

/** A short piece of the file for a message, safe to print on a terminal. */
export function excerpt(bytes: Uint8Array, start: number, end: number): string {
  const text = latin1(bytes, start, Math.min(end, start + MAX_EXCERPT_LENGTH));
  return text.replace(/\s+/g, " ").replace(/[^ -~]/g, "?") + (end - start > MAX_EXCERPT_LENGTH ? "…" : "");
}
