import { CARRIAGE_RETURN, LINE_FEED } from "./characters.js";
import { hasControl, wordsOf } from "./words.js";

const BLOCK = 256;

/** Line numbers for offsets. Lines are counted only as far as they are asked for, and once. */
export class Lines {
  readonly #bytes: Uint8Array;
  readonly #words: DataView;
  /** The line at the start of each block. */
  readonly #checkpoints = [1];

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#words = wordsOf(bytes);
  }

  /** From 1. CR, LF and CRLF each end a line. */
  at(offset: number): number {
    const checkpoints = this.#checkpoints;
    const block = Math.floor(offset / BLOCK);
    for (let last = checkpoints.length - 1; last < block; last++) {
      checkpoints.push((checkpoints[last] ?? 0) + this.#breaks(last * BLOCK, (last + 1) * BLOCK));
    }
    return (checkpoints[block] ?? 0) + this.#breaks(block * BLOCK, offset);
  }

  /** Most words have no control code, and so no line break. */
  #breaks(start: number, end: number): number {
    const words = this.#words;
    const lastWord = Math.min(end, words.byteLength) - 4;
    let count = 0;
    let at = start;
    for (; at <= lastWord; at += 4) if (hasControl(words.getInt32(at, true))) count += this.#breaksByByte(at, at + 4);
    return count + this.#breaksByByte(at, end);
  }

  #breaksByByte(start: number, end: number): number {
    const bytes = this.#bytes;
    let count = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) count++;
    }
    return count;
  }
}
