const FIRST_CAPACITY = 64;

export type Ids = Uint32Array | Float64Array;

/** Each record's id and entity, in file order, in typed arrays: some 20 bytes a record, whatever the size of the ids. */
export class Rows {
  count = 0;
  ids: Ids = new Uint32Array(FIRST_CAPACITY);
  /** Each row's `EntityKind.code`, or 0 where it holds no instance. */
  codes: Uint16Array = new Uint16Array(FIRST_CAPACITY);
  /** The rows of each code that was asked for. */
  readonly #byCode: (number[] | undefined)[] = [];
  /** An open-addressed table of row + 1, at most half full. While ids ascend, a few searches are cheaper than it is. */
  #slots: Int32Array | undefined;
  #searches = 0;

  /** Where ids repeat, `find` gives the first row. */
  append(id: number, code: number): number {
    if (this.count === this.ids.length) this.reserve(this.count * 2);
    if (!this.#slots && this.count > 0 && id <= (this.ids[this.count - 1] ?? 0)) this.#fillTable();
    if (id > 0xffffffff && this.ids instanceof Uint32Array) this.ids = new Float64Array(this.ids);
    const row = this.count++;
    this.ids[row] = id;
    this.codes[row] = code;
    if (this.#slots) this.#enter(this.#slots, row, id);
    this.#byCode[code]?.push(row);
    return row;
  }

  /** The rows that have one of these codes, in order, and maybe some that were removed. */
  withCodes(codes: readonly number[]): Uint32Array {
    this.#listRows(codes.filter((code) => this.#byCode[code] === undefined));
    const lists = codes.map((code) => this.#byCode[code] ?? []);
    const rows = new Uint32Array(lists.reduce((sum, { length }) => sum + length, 0));
    let filled = 0;
    for (const list of lists) {
      rows.set(list, filled);
      filled += list.length;
    }
    return lists.length > 1 ? rows.sort() : rows;
  }

  /** Makes room for this many rows in all. */
  reserve(rows: number): void {
    if (rows <= this.ids.length) return;
    const capacity = 2 ** Math.ceil(Math.log2(rows));
    this.ids = grown(this.ids, capacity);
    this.codes = grown(this.codes, capacity);
    if (this.#slots) this.#fillTable();
  }

  /** The row with this id, or -1. */
  find(id: number): number {
    if (!this.#slots && ++this.#searches < this.count >> 4) return this.#search(id);
    const slots = this.#slots ?? this.#fillTable();
    return (slots[this.#slotOf(slots, id)] ?? 0) - 1;
  }

  /** One pass serves all the codes: an entity with many subtypes has hundreds. */
  #listRows(codes: readonly number[]): void {
    if (codes.length === 0) return;
    const lists = new Array<number[] | undefined>(Math.max(...codes) + 1).fill(undefined);
    for (const code of codes) lists[code] = this.#byCode[code] = [];
    const { codes: column, count } = this;
    for (let row = 0; row < count; row++) {
      const code = column[row] ?? 0;
      if (code < lists.length) lists[code]?.push(row);
    }
  }

  #search(id: number): number {
    let row = 0;
    for (let step = this.ids.length >> 1; step > 0; step >>= 1) {
      if (row + step < this.count && (this.ids[row + step] ?? 0) <= id) row += step;
    }
    return this.ids[row] === id ? row : -1;
  }

  #fillTable(): Int32Array {
    const slots = (this.#slots = new Int32Array(this.ids.length * 2));
    for (let row = 0; row < this.count; row++) this.#enter(slots, row, this.ids[row] ?? 0);
    return slots;
  }

  #enter(slots: Int32Array, row: number, id: number): void {
    slots[this.#slotOf(slots, id)] ||= row + 1;
  }

  /** Neighbouring ids stay neighbours, for the cache; a collision jumps by a stride that depends on all bits. */
  #slotOf(slots: Int32Array, id: number): number {
    const mask = slots.length - 1;
    let stride = 0;
    for (let slot = id & mask; ; slot = (slot + stride) & mask) {
      const entry = slots[slot] ?? 0;
      if (entry === 0 || this.ids[entry - 1] === id) return slot;
      stride ||= (Math.imul(id ^ Math.imul(id / 2 ** 32, 0x85ebca6b), 0x9e3779b1) >>> Math.clz32(mask)) | 1;
    }
  }
}

export function rowsWith(codes: Uint16Array, code: number): number[] {
  const rows: number[] = [];
  for (let row = codes.indexOf(code); row >= 0; row = codes.indexOf(code, row + 1)) rows.push(row);
  return rows;
}

export function grown<Column extends Ids | Uint16Array>(column: Column, capacity = column.length * 2): Column {
  const larger = new (column.constructor as new (length: number) => Column)(capacity);
  larger.set(column);
  return larger;
}
