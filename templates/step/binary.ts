import type { Binary } from "../values.js";

/**
 * Reads the text between a binary's double quotes: the number of unused bits, which come first, then hexadecimal digits
 * (ISO 10303-21, 6.3.6). `undefined` where it has another form.
 */
export function parseBinary(written: string): Binary | undefined {
  const text = written.replace(/[\r\n]+/g, "");
  if (!/^[0-3]/.test(text) || /[^\da-f]/i.test(text)) return undefined;
  const unused = Number(text[0]);
  const bitLength = (text.length - 1) * 4 - unused;
  if (bitLength < 0) return undefined;
  const bytes = new Uint8Array(Math.ceil(bitLength / 8));
  for (let index = 0; index < bytes.length; index++) {
    const twelveBits = parseInt(text.slice(1 + index * 2, 4 + index * 2).padEnd(3, "0"), 16);
    bytes[index] = twelveBits >> (4 - unused);
  }
  return Object.freeze({ bytes, bitLength });
}
