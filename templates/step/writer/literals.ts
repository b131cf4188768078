import type { Binary } from "../../values.js";

/** With a point and a capital E, in the fewest digits that read back to the same number (ISO 10303-21, 6.3.2). */
export function printReal(value: number): string {
  if (Object.is(value, -0)) return "-0.";
  const text = String(value);
  const exponent = text.indexOf("e");
  const digits = exponent < 0 ? text : text.slice(0, exponent);
  return digits + (digits.includes(".") ? "" : ".") + (exponent < 0 ? "" : `E${Number(text.slice(exponent + 1))}`);
}

export function printInteger(value: number): string {
  return Number.isSafeInteger(value) ? String(value) : BigInt(value).toString();
}

const NEEDS_ESCAPE = /['\\]|[\u{10000}-\u{10ffff}]+|[^ -~\u{10000}-\u{10ffff}]+/gu;

/**
 * As printable ASCII (ISO 10303-21, 6.3.3). The one-byte escapes are never used: they change their meaning when the file
 * is read with an `encoding`.
 */
export function printString(text: string): string {
  return `'${text.replace(NEEDS_ESCAPE, escaped)}'`;
}

function escaped(run: string): string {
  if (run === "'" || run === "\\") return run + run;
  const bytes = (run.codePointAt(0) ?? 0) > 0xffff ? 4 : 2;
  const digits = Array.from(run, (character) => (character.codePointAt(0) ?? 0).toString(16).padStart(bytes * 2, "0"));
  return `\\X${bytes}\\${digits.join("").toUpperCase()}\\X0\\`;
}

/**
 * Where an earlier string was never closed, a reader would take the apostrophe of `');` for its end, and what follows
 * for records. This escapes such first characters in the strings of new text.
 */
export function guardStrings(text: string): string {
  return text.replace(/'[^']*'/g, (run) => run.replace(/(?<=^' *)[,);/]/, escaped));
}

/** The number of unused bits, which come first, then hexadecimal digits (ISO 10303-21, 6.3.6). */
export function printBinary({ bytes, bitLength }: Binary): string {
  const unused = -bitLength & 3;
  const digits = Array.from({ length: (bitLength + unused) / 4 }, (_, index) => {
    const first = index * 4 - unused;
    const sixteenBits = ((bytes[first >> 3] ?? 0) << 8) | (bytes[(first >> 3) + 1] ?? 0);
    return "0123456789ABCDEF".charAt((sixteenBits >> (12 - (first & 7))) & 15);
  });
  return `"${unused}${digits.join("")}"`;
}
