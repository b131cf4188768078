import { CARRIAGE_RETURN, LINE_FEED } from "./characters.js";

const BLOCK = 256;

/** Line numbers for offsets. Lines are counted only as far as they are asked for, and once. */
export class Lines {
  readonly #bytes: Uint8Array;
  /** The line at the start of each block. */
  readonly #checkpoints = [1];

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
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

  #breaks(start: number, end: number): number {
    const bytes = this.#bytes;
    let count = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[at + 1] !== LINE_FEED)) count++;
    }
    return count;
  }
}
