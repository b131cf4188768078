import { OPEN } from "./characters.js";
import { firstMatch, matches, repeated, wordsOf } from "./words.js";

/** The text from a record's id to its first bracket, such as `= POINT(`. */
export interface RecordHead {
  readonly keyword: string;
  /** Where it was first seen. */
  readonly start: number;
  readonly length: number;
  /** The head that last followed it, and so most likely will again. */
  next: RecordHead | undefined;
}

const SLOTS = 4096;
const LONGEST = 96;

/** A file spells its records' heads in a few hundred ways. Recognising one is much quicker than parsing it. */
export class RecordHeads {
  readonly #words: DataView;
  readonly #lastStart: number;
  readonly #heads = new Array<RecordHead | undefined>(SLOTS).fill(undefined);
  #previous: RecordHead | undefined;

  constructor(bytes: Uint8Array) {
    this.#words = wordsOf(bytes);
    this.#lastStart = bytes.length - LONGEST;
  }

  /** A remembered head that has the same bytes as those at `start`. */
  find(start: number): RecordHead | undefined {
    if (start > this.#lastStart) return undefined;
    const previous = this.#previous;
    let head = previous?.next;
    if (head === undefined || !this.#standsAt(head, start)) {
      head = this.#heads[this.#slotOf(start)];
      if (head === undefined || !this.#standsAt(head, start)) return undefined;
      if (previous !== undefined) previous.next = head;
    }
    return (this.#previous = head);
  }

  #standsAt(head: RecordHead, start: number): boolean {
    const words = this.#words;
    for (let at = head.length - 4; at > 0; at -= 4) {
      if (words.getInt32(start + at, true) !== words.getInt32(head.start + at, true)) return false;
    }
    return words.getInt32(start, true) === words.getInt32(head.start, true);
  }

  remember(head: RecordHead): void {
    const fits = head.length >= 4 && head.length <= LONGEST && head.start <= this.#lastStart;
    if (fits) this.#heads[this.#slotOf(head.start)] = head;
  }

  /** A hash of the bytes before the first bracket. */
  #slotOf(start: number): number {
    const words = this.#words;
    const brackets = repeated(OPEN);
    let hash = 0;
    for (let at = start, flags = 0; flags === 0 && at < start + LONGEST; at += 4) {
      const word = words.getInt32(at, true);
      flags = matches(word, brackets);
      hash = Math.imul(hash ^ (flags === 0 ? word : word & ~(-1 << (8 * firstMatch(flags)))), 0x9e3779b1);
    }
    return hash >>> Math.clz32(SLOTS - 1);
  }
}
