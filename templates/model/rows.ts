const FIRST_CAPACITY = 64;

/** Each record's id and entity, in file order, in typed arrays: some 20 bytes a record, whatever the size of the ids. */
export class Rows {
  count = 0;
  highestId = 0;
  ids = new Float64Array(FIRST_CAPACITY);
  /** Each row's `EntityKind.code`, or 0 where it holds no instance. */
  codes = new Uint16Array(FIRST_CAPACITY);
  /** An open-addressed table of row + 1, at most half full. */
  #slots = new Int32Array(FIRST_CAPACITY * 2);

  /** Where ids repeat, `find` gives the first row. */
  append(id: number, code: number): number {
    if (this.count === this.ids.length) this.#grow();
    const row = this.count++;
    this.ids[row] = id;
    this.codes[row] = code;
    if (id > this.highestId) this.highestId = id;
    this.#enter(row, id);
    return row;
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

  #grow(): void {
    const { ids, codes } = this;
    this.ids = new Float64Array(ids.length * 2);
    this.ids.set(ids);
    this.codes = new Uint16Array(ids.length * 2);
    this.codes.set(codes);
    this.#slots = new Int32Array(ids.length * 4);
    for (let row = 0; row < this.count; row++) this.#enter(row, ids[row] ?? 0);
  }
}
