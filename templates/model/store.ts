import type { Binding } from "./binding.js";
import type { EntityKind } from "./entity-kind.js";
import { defaultHeader, type Header } from "./header.js";
import { valuesOf, type Instance } from "./instance.js";
import { InverseIndex } from "./inverse-index.js";
import { NO_PROBLEMS, type OpaqueRecord, type Problem, type RecordProblem } from "./problem.js";
import { Rows } from "./rows.js";

/** Where the rows that were not created in memory come from. Problems are those of the file, whatever was edited. */
export interface RecordSource {
  /** The instance's values, by position. Arrays and tagged values are frozen. */
  decode(instance: Instance): unknown[];
  /** New instances are numbered above this, so that none becomes the target of a dangling reference. */
  highestId(): number;
  line(row: number): number | undefined;
  recordProblems(row: number): readonly RecordProblem[];
  fileProblems(): readonly Problem[];
  /** Those of the file and of every record, in file order. */
  problems(): Iterable<Problem>;
  opaqueRecords(): readonly OpaqueRecord[];
}

const PAGE_BITS = 10;
const PAGE_SIZE = 1024;

/** A model's instances. A row gets an object when it is first asked for, and values when they are first read. */
export class Store {
  readonly binding: Binding;
  readonly rows = new Rows();
  readonly inverses: InverseIndex = new InverseIndex(this);
  header: Header;
  source: RecordSource | undefined;
  size = 0;
  /** The objects by row, in pages, so that a few objects from a large file take little memory. */
  readonly #pages: ((Instance | undefined)[] | undefined)[] = [];
  /** Found when the first instance is created, because it takes a pass over the file. */
  #nextId: number | undefined;

  constructor(binding: Binding, header: Header = defaultHeader(binding.catalog.schema.name)) {
    this.binding = binding;
    this.header = header;
  }

  /** Adds a row with an `EntityKind.code`, or with 0 for a record that is no instance. */
  append(id: number, code: number): number {
    if (code !== 0) this.size++;
    return this.rows.append(id, code);
  }

  create(kind: EntityKind, values: unknown[]): Instance {
    let id = this.#nextId ?? (this.source?.highestId() ?? 0) + 1;
    while (this.rows.find(id) >= 0) id++;
    this.#nextId = id + 1;
    const row = this.append(id, kind.code);
    return this.#keep(row, new kind.Instance(id, this, row, values));
  }

  get(id: number): Instance | undefined {
    const row = this.rows.find(id);
    return row < 0 ? undefined : this.at(row);
  }

  /** `undefined` for a record that is no instance. */
  at(row: number): Instance | undefined {
    const known = this.#pages[row >> PAGE_BITS]?.[row & (PAGE_SIZE - 1)];
    if (known !== undefined) return known;
    const kind = this.binding.kinds[this.rows.codes[row] ?? 0];
    return kind && this.#keep(row, new kind.Instance(this.rows.ids[row] ?? 0, this, row, undefined));
  }

  /** The instances of an entity and its subtypes, in file order. */
  all(entity: string): Instance[] {
    this.binding.catalog.entity(entity);
    const codes = this.binding.kinds.flatMap((kind) => (kind?.layout.lineage.has(entity) ? [kind.code] : []));
    const instances: Instance[] = [];
    for (const row of this.rows.withCodes(codes)) {
      const instance = this.at(row);
      if (instance !== undefined) instances.push(instance);
    }
    return instances;
  }

  decode(instance: Instance): unknown[] | undefined {
    return this.source?.decode(instance);
  }

  /** The line on which a row's record starts. `undefined` for a row that was created in memory. */
  line(row: number): number | undefined {
    return this.source?.line(row);
  }

  /** The problems that belong to no instance: the header's, stray text, records that are no instances, a lost end. */
  fileProblems(): readonly Problem[] {
    return this.source?.fileProblems() ?? NO_PROBLEMS;
  }

  /** The problems of an instance's record in the file. A clean record is decoded once, for its values and for this. */
  recordProblems(instance: Instance): readonly RecordProblem[] {
    valuesOf(instance);
    return this.source?.recordProblems(instance.$row) ?? NO_PROBLEMS;
  }

  #keep(row: number, instance: Instance): Instance {
    const pages = this.#pages;
    // Filled without gaps, or V8 turns the array into a dictionary.
    while (pages.length <= row >> PAGE_BITS) pages.push(undefined);
    const page = (pages[row >> PAGE_BITS] ??= new Array<Instance | undefined>(PAGE_SIZE).fill(undefined));
    return (page[row & (PAGE_SIZE - 1)] = instance);
  }
}
