import type { Binding } from "./binding.js";
import type { EntityKind } from "./entity-kind.js";
import type { Instance } from "./instance.js";
import { InverseIndex } from "./inverse-index.js";
import { Rows } from "./rows.js";

/** Where the values of rows that were not created in memory come from. */
export interface RecordSource {
  /** The instance's values, by position. Arrays and tagged values are frozen. */
  decode(instance: Instance): unknown[];
}

/** A model's instances. A row gets an object when it is first asked for, and values when they are first read. */
export class Store {
  readonly binding: Binding;
  readonly rows = new Rows();
  readonly inverses: InverseIndex = new InverseIndex(this);
  source: RecordSource | undefined;
  size = 0;
  readonly #instances: (Instance | undefined)[] = [];
  /** By code. Rows from `#sortedRows` on are not in it yet. */
  readonly #rowsByKind = new Map<number, number[]>();
  #sortedRows = 0;

  constructor(binding: Binding) {
    this.binding = binding;
  }

  append(id: number, kind: EntityKind): number {
    this.size++;
    return this.rows.append(id, kind.code);
  }

  create(kind: EntityKind, values: unknown[]): Instance {
    const id = this.rows.highestId + 1;
    const row = this.append(id, kind);
    return this.#keep(new kind.Instance(id, this, row, values));
  }

  get(id: number): Instance | undefined {
    const row = this.rows.find(id);
    return row < 0 ? undefined : this.at(row);
  }

  at(row: number): Instance | undefined {
    const known = this.#instances[row];
    if (known !== undefined) return known;
    const kind = this.binding.kinds[this.rows.codes[row] ?? 0];
    return kind && this.#keep(new kind.Instance(this.rows.ids[row] ?? 0, this, row, undefined));
  }

  /** The instances of an entity and its subtypes, in file order. */
  all(entity: string): Instance[] {
    this.binding.catalog.entity(entity);
    this.#sortNewRows();
    const lists = [...this.#rowsByKind].filter(([code]) => this.binding.kinds[code]?.layout.lineage.has(entity));
    const rows = new Uint32Array(lists.reduce((sum, [, list]) => sum + list.length, 0));
    let filled = 0;
    for (const [, list] of lists) {
      rows.set(list, filled);
      filled += list.length;
    }
    const instances: Instance[] = [];
    for (const row of lists.length > 1 ? rows.sort() : rows) {
      const instance = this.at(row);
      if (instance !== undefined) instances.push(instance);
    }
    return instances;
  }

  decode(instance: Instance): unknown[] | undefined {
    return this.source?.decode(instance);
  }

  #keep(instance: Instance): Instance {
    // Filled without gaps, or V8 turns the array into a dictionary.
    while (this.#instances.length < this.rows.count) this.#instances.push(undefined);
    return (this.#instances[instance.$row] = instance);
  }

  #sortNewRows(): void {
    const { codes, count } = this.rows;
    for (let row = this.#sortedRows; row < count; row++) {
      const code = codes[row] ?? 0;
      const list = this.#rowsByKind.get(code);
      if (list === undefined) this.#rowsByKind.set(code, [row]);
      else list.push(row);
    }
    this.#sortedRows = count;
  }
}
