import type { DeferredList } from "../model/deferred-list.js";
import { grown } from "../model/rows.js";
import type { AggregateType, ValueType } from "../schema/value-type.js";
import { CLOSE, COMMA, OPEN, skipSpaces } from "./characters.js";
import { isZero, NumberScanner } from "./numbers.js";

interface PlainList extends DeferredList {
  /** The offset after it. */
  readonly end: number;
}

const FIRST_CAPACITY = 1024;
const NOT_PLAIN = -1;

/** A mesh's points, normals and indices are often all found before any is asked for. Keeping them saves a fifth of the time. */
const KEPT_LISTS = 4;

/** Readers that take turns, so that the last few lists need not be read a second time. */
export class NumberListReaders {
  readonly #readers: NumberListReader[];
  #turn = 0;

  constructor(bytes: Uint8Array) {
    this.#readers = Array.from({ length: KEPT_LISTS }, () => new NumberListReader(bytes));
  }

  read(type: AggregateType, start: number, limit: number): PlainList | undefined {
    return this.#readers[this.#turn++ % KEPT_LISTS]?.read(type, start, limit);
  }
}

/**
 * Reads a list of numbers, nested or not, into flat arrays, many times as fast as a token at a time. It takes only plain
 * lists: no comment, no size out of bounds, nothing to warn of. All others are left to `ValueDecoder`, which says why.
 */
class NumberListReader {
  readonly #bytes: Uint8Array;
  readonly #scanner = new NumberScanner();
  /** The numbers of the list that was read last, and the sizes of its lists in the order in which they open. */
  #numbers: Float64Array = new Float64Array(FIRST_CAPACITY);
  #sizes: Uint32Array = new Uint32Array(FIRST_CAPACITY);
  #numberCount = 0;
  #sizeCount = 0;
  #lastStart = NOT_PLAIN;
  #lastType: AggregateType | undefined;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The list that opens at `start`, if it is plain. */
  read(type: AggregateType, start: number, limit: number): PlainList | undefined {
    const end = this.#load(type, start, limit);
    if (end === NOT_PLAIN) return undefined;
    const numbers = (): Float64Array => {
      if (this.#lastStart !== start || this.#lastType !== type) this.#load(type, start, limit);
      return this.#numbers.subarray(0, this.#numberCount);
    };
    return { end, numbers, build: () => nested(type, numbers(), this.#sizes) };
  }

  #load(type: AggregateType, start: number, limit: number): number {
    this.#numberCount = this.#sizeCount = 0;
    this.#lastStart = start;
    this.#lastType = type;
    return this.#list(type, start, limit);
  }

  #list({ element, min, max }: AggregateType, start: number, limit: number): number {
    const bytes = this.#bytes;
    if (bytes[start] !== OPEN) return NOT_PLAIN;
    if (this.#sizeCount === this.#sizes.length) this.#sizes = grown(this.#sizes);
    const sizeIndex = this.#sizeCount++;
    let size = 0;
    let at = start;
    do {
      at = skipSpaces(bytes, at + 1, limit);
      at = element.kind === "aggregate" ? this.#list(element, at, limit) : this.#number(element, at, limit);
      if (at === NOT_PLAIN) return NOT_PLAIN;
      at = skipSpaces(bytes, at, limit);
      size++;
    } while (at < limit && bytes[at] === COMMA);
    this.#sizes[sizeIndex] = size;
    return at < limit && bytes[at] === CLOSE && size >= min && size <= max ? at + 1 : NOT_PLAIN;
  }

  #number({ kind }: ValueType, start: number, limit: number): number {
    const end = this.#scanner.scan(this.#bytes, start, limit);
    const { value, form } = this.#scanner;
    const isWellWritten = form === "real" ? kind !== "INTEGER" : form === "integer" && kind !== "REAL";
    const isHeld = value === 0 ? isZero(this.#bytes, start, end) : Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    if (end === start || !isWellWritten || !isHeld) return NOT_PLAIN;
    if (this.#numberCount === this.#numbers.length) this.#numbers = grown(this.#numbers);
    this.#numbers[this.#numberCount++] = value;
    return end;
  }
}

function nested(type: AggregateType, numbers: Float64Array, sizes: Uint32Array): readonly unknown[] {
  let nextNumber = 0;
  let nextSize = 0;
  const list = ({ element }: AggregateType): readonly unknown[] => {
    const items = new Array<unknown>(sizes[nextSize++] ?? 0);
    for (let index = 0; index < items.length; index++)
      items[index] = element.kind === "aggregate" ? list(element) : numbers[nextNumber++];
    return Object.freeze(items);
  };
  return list(type);
}
