const FIRST_CAPACITY = 64;

/** Each record's id and entity, in file order, in typed arrays: some 25 bytes a record, whatever the size of the ids. */
export class Rows {
  count = 0;
  ids = new Float64Array(FIRST_CAPACITY);
  /** Each row's `EntityKind.code`, or 0 where it holds no instance. */
  codes = new Uint16Array(FIRST_CAPACITY);
  /** By row: the next row with the same code. */
  #nextOfCode = new Uint32Array(FIRST_CAPACITY);
  /** By code. */
  readonly #chains: ({ readonly first: number; last: number; length: number } | undefined)[] = [];
  /** An open-addressed table of row + 1, at most half full. */
  #slots = new Int32Array(FIRST_CAPACITY * 2);

  /** Where ids repeat, `find` gives the first row. */
  append(id: number, code: number): number {
    if (this.count === this.ids.length) this.reserve(this.count * 2);
    const row = this.count++;
    this.ids[row] = id;
    this.codes[row] = code;
    this.#enter(row, id);
    const chain = this.#chains[code];
    if (chain === undefined) this.#chains[code] = { first: row, last: row, length: 1 };
    else {
      chain.last = this.#nextOfCode[chain.last] = row;
      chain.length++;
    }
    return row;
  }

  /** The rows that were appended with one of these codes, in order. */
  withCodes(codes: readonly number[]): Uint32Array {
    const chains = codes.flatMap((code) => this.#chains[code] ?? []);
    const rows = new Uint32Array(chains.reduce((sum, { length }) => sum + length, 0));
    let filled = 0;
    for (const { first, length } of chains) {
      for (let row = first, left = length; left > 0; left--, row = this.#nextOfCode[row] ?? 0) rows[filled++] = row;
    }
    return chains.length > 1 ? rows.sort() : rows;
  }

  /** Makes room for this many rows in all. */
  reserve(rows: number): void {
    if (rows <= this.ids.length) return;
    const capacity = 2 ** Math.ceil(Math.log2(rows));
    this.ids = copyInto(new Float64Array(capacity), this.ids);
    this.codes = copyInto(new Uint16Array(capacity), this.codes);
    this.#nextOfCode = copyInto(new Uint32Array(capacity), this.#nextOfCode);
    this.#slots = new Int32Array(capacity * 2);
    for (let row = 0; row < this.count; row++) this.#enter(row, this.ids[row] ?? 0);
  }

  /** The row with this id, or -1. */
  find(id: number): number {
    return (this.#slots[this.#slotOf(id)] ?? 0) - 1;
  }

  #enter(row: number, id: number): void {
    const slot = this.#slotOf(id);
    if (this.#slots[slot] === 0) this.#slots[slot] = row + 1;
  }

  /** Neighbouring ids stay neighbours, for the cache; a collision jumps by a stride that depends on all bits. */
  #slotOf(id: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let stride = 0;
    for (let slot = id & mask; ; slot = (slot + stride) & mask) {
      const entry = slots[slot] ?? 0;
      if (entry === 0 || this.ids[entry - 1] === id) return slot;
      stride ||= (Math.imul(id ^ Math.imul(id / 2 ** 32, 0x85ebca6b), 0x9e3779b1) >>> Math.clz32(mask)) | 1;
    }
  }
}

function copyInto<Column extends Float64Array | Uint16Array | Uint32Array>(larger: Column, column: Column): Column {
  larger.set(column);
  return larger;
}
