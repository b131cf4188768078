import { MINUS, PLUS, ZERO, byteSet, isDigit, isLetter, isLineBreak, latin1 } from "./characters.js";
import { runEnd } from "./line-breaks.js";

const DIGITS = /* @__PURE__ */ byteSet(/\d/);

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Reads numbers from bytes, to the same double as `Number` gives for their text. */
export class NumberScanner {
  value = 0.5;
  /** `loose` is a real that ISO 10303-21 would have with a digit before a point, and a capital E. */
  form: "integer" | "real" | "loose" = "integer";

  /** Returns the offset after the number, or `from` where none starts there. It stops at a line break. */
  scan(bytes: Uint8Array, from: number, limit: number): number {
    const isNegative = bytes[from] === MINUS;
    const first = isNegative || bytes[from] === PLUS ? from + 1 : from;
    let at = first;
    let point = -1;
    let mantissa = 0;
    for (; at < limit; at++) {
      const byte = bytes[at] ?? 0;
      // Literals for 0, 9 and the point: V8 reloads imported names for each byte, which costs a mesh over a tenth.
      if (byte >= 0x30 && byte <= 0x39) mantissa = mantissa * 10 + (byte - 0x30);
      else if (byte === 0x2e && point < 0) point = at;
      else break;
    }
    if (at - first === (point < 0 ? 0 : 1)) return from;
    this.form = point < 0 ? "integer" : point === first ? "loose" : "real";
    let scale = point < 0 ? 0 : point + 1 - at;
    const end = exponentEnd(bytes, at, limit);
    if (end > at) {
      if (point < 0 || bytes[at] !== 0x45) this.form = "loose";
      scale += exponentValue(bytes, at + 1, end);
    }
    // With both operands exact, one multiplication or division rounds correctly.
    const power = scale >= -22 && scale <= 22 ? POWERS_OF_TEN[Math.abs(scale)] : undefined;
    if (power === undefined || mantissa > Number.MAX_SAFE_INTEGER) this.value = Number(latin1(bytes, from, end));
    else this.value = (scale < 0 ? mantissa / power : mantissa * power) * (isNegative ? -1 : 1);
    return end;
  }
}

function exponentEnd(bytes: Uint8Array, from: number, limit: number): number {
  if (((bytes[from] ?? 0) | 0x20) !== 0x65) return from;
  const first = bytes[from + 1] === MINUS || bytes[from + 1] === PLUS ? from + 2 : from + 1;
  const end = digitsEndOnLine(bytes, first, limit);
  return end > first ? end : from;
}

function exponentValue(bytes: Uint8Array, start: number, end: number): number {
  const size = digitsValue(bytes, isDigit(bytes[start] ?? 0) ? start : start + 1, end);
  return bytes[start] === MINUS ? -size : size;
}

/** The offset after the last digit, which may be on a later line. */
export function digitsEnd(bytes: Uint8Array, from: number, limit: number): number {
  const end = digitsEndOnLine(bytes, from, limit);
  return isLineBreak(bytes[end]) ? runEnd(bytes, end, limit, DIGITS) : end;
}

function digitsEndOnLine(bytes: Uint8Array, from: number, limit: number): number {
  let at = from;
  while (at < limit && isDigit(bytes[at] ?? 0)) at++;
  return at;
}

/** Exact up to `Number.MAX_SAFE_INTEGER`, and above it for anything larger. Line breaks do not count. */
export function digitsValue(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = (bytes[at] ?? 0) - ZERO;
    if (digit >= 0) value = value * 10 + digit;
  }
  return value;
}

/** Whether a number has only zeros before its exponent. Others can be so small that they read as 0. */
export function isZero(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end && !isLetter(bytes[at] ?? 0); at++) if ((bytes[at] ?? 0) > ZERO) return false;
  return true;
}
