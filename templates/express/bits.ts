import type { Binary } from "../values.js";

/** A binary from its digits, such as "0101". */
export function binary(digits: string): Binary {
  const bytes = Uint8Array.from(digits.match(/.{1,8}/g) ?? [], (byte) => parseInt(byte.padEnd(8, "0"), 2));
  return { bytes, bitLength: digits.length };
}

export function digitsOf({ bytes, bitLength }: Binary): string {
  return Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0"))
    .join("")
    .slice(0, bitLength);
}

export function bitLength(value: Binary | undefined): number | undefined {
  return value?.bitLength;
}

export function joinBits(left: Binary | undefined, right: Binary | undefined): Binary | undefined {
  return left && right && binary(digitsOf(left) + digitsOf(right));
}

/** From 1, both ends included. */
export function sliceBits(
  value: Binary | undefined,
  first: number | undefined,
  last: number | undefined,
): Binary | undefined {
  if (value === undefined || first === undefined || last === undefined) return undefined;
  return first < 1 || first > last || last > value.bitLength
    ? undefined
    : binary(digitsOf(value).slice(first - 1, last));
}
