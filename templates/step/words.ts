// Indexing reads four bytes at a time. The constants here are literals, because V8 reloads imported ones inside a loop.

/** Flags the bytes of a little-endian word that equal those of `pattern`. Only the lowest flag is sure to be a match. */
export function matches(word: number, pattern: number): number {
  const difference = word ^ pattern;
  return (difference - 0x01010101) & ~difference & 0x80808080;
}

/** Whether one of a word's bytes is below the space. */
export function hasControl(word: number): boolean {
  return ((word - 0x20202020) & ~word & 0x80808080) !== 0;
}

/** The pattern that has a byte in all four places. */
export function repeated(byte: number): number {
  return Math.imul(byte, 0x01010101);
}

/** The place in its word, from 0, of the first byte that `matches` flagged. */
export function firstMatch(flags: number): number {
  return (31 - Math.clz32(flags & (0 - flags))) >> 3;
}

export function wordsOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
