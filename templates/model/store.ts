import type { Member } from "../schema/layout.js";
import type { Binding } from "./binding.js";
import { noteEdit } from "./derived.js";
import type { EntityKind } from "./entity-kind.js";
import { defaultHeader, isFixed, type Header } from "./header.js";
import type { InexactLiteral } from "./inexact.js";
import { valuesOf, type Instance } from "./instance.js";
import { InverseIndex } from "./inverse-index.js";
import { NO_PROBLEMS, type Problem, type RecordProblem } from "./problem.js";
import type { RecordSource } from "./record-source.js";
import { Rows } from "./rows.js";

/** An index that follows edits. It is told what an attribute has lost and gained, after the change. */
export interface Watcher {
  update(instance: Instance, member: Member, lost: unknown, gained: unknown): void;
}

/** An `amended` attribute is an aggregate that gained or lost items, and has others in the file that were not read. */
export type Change = "assigned" | "amended";

const PAGE_BITS = 10;
const PAGE_SIZE = 1024;

/** A model's instances. A row gets an object when it is first asked for, and values when they are first read. */
export class Store {
  readonly binding: Binding;
  readonly rows = new Rows();
  readonly inverses: InverseIndex = new InverseIndex(this);
  readonly watchers: Watcher[] = [this.inverses];
  /** What was changed in the instances that come from the file, by position. */
  readonly edited = new Map<Instance, (Change | undefined)[]>();
  /** By row. */
  readonly removed = new Map<number, Instance>();
  /** Those of the header, and of the instances whose values were brought from another model. */
  headerLiterals: readonly InexactLiteral[] = [];
  readonly carriedLiterals = new Map<Instance, readonly InexactLiteral[]>();
  /** Grows with every edit. */
  revision = 0;
  header: Header;
  source: RecordSource | undefined;
  size = 0;
  /** While it is set, it gets each instance that is decoded. */
  decoded: Instance[] | undefined;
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

  /**
   * Adds an instance with unchecked values, by position. They may be filled in afterwards: before any inverse is read,
   * or followed by `announce`. Without an id it gets one above all so far.
   */
  create(kind: EntityKind, values: unknown[], givenId?: number): Instance {
    let next = this.#nextId ?? (this.source?.highestId() ?? 0) + 1;
    while (this.rows.find(next) >= 0) next++;
    const id = givenId ?? next;
    if (!Number.isSafeInteger(id) || id < 0 || this.rows.find(id) >= 0) throw new RangeError(`#${id} is not a free id`);
    // An id near the limit would leave no room above it.
    this.#nextId = id < 2 ** 52 ? Math.max(next, id + 1) : next;
    this.revision++;
    const row = this.append(id, kind.code);
    return this.#keep(row, new kind.Instance(this, row, values));
  }

  /** Tells the indexes of a new instance's values. */
  announce(instance: Instance): void {
    const values = valuesOf(instance);
    for (const slot of instance.$kind.layout.slots) this.#tell(instance, slot, undefined, values[slot.position]);
    noteEdit();
  }

  /** To be called after every change of a stored value. */
  changed(instance: Instance, member: Member, lost: unknown, gained: unknown, change: Change): void {
    if (instance.$row < (this.source?.count ?? 0)) {
      const changes = this.edited.get(instance) ?? [];
      changes[member.position] = change;
      this.edited.set(instance, changes);
    }
    this.#tell(instance, member, lost, gained);
    noteEdit();
  }

  /** Unchecked. The instance keeps its values, and its id is not used again. */
  remove(instance: Instance): void {
    const { $row } = instance;
    const values = valuesOf(instance);
    for (const slot of instance.$kind.layout.slots) this.#tell(instance, slot, values[slot.position], undefined);
    this.#keep($row, undefined);
    this.rows.codes[$row] = 0;
    this.removed.set($row, instance);
    this.edited.delete(instance);
    this.size--;
    this.revision++;
    noteEdit();
  }

  get(id: number): Instance | undefined {
    const row = this.rows.find(id);
    return row < 0 ? undefined : this.at(row);
  }

  /** `undefined` for a record that is no instance, and for one that was removed. */
  at(row: number): Instance | undefined {
    const known = this.#pages[row >> PAGE_BITS]?.[row & (PAGE_SIZE - 1)];
    if (known !== undefined) return known;
    const kind = this.binding.kinds[this.rows.codes[row] ?? 0];
    return kind && this.#keep(row, new kind.Instance(this, row, undefined));
  }

  /** The instances of an entity and its subtypes, in file order. */
  all(entity: string): Instance[] {
    this.binding.catalog.entity(entity);
    const codes = this.binding.kinds.flatMap((kind) => (kind?.layout.lineage.has(entity) ? [kind.code] : []));
    const rows = this.rows.withCodes(codes);
    const instances = new Array<Instance>(rows.length);
    let count = 0;
    for (const row of rows) {
      const instance = this.at(row);
      if (instance !== undefined) instances[count++] = instance;
    }
    instances.length = count;
    return instances;
  }

  decode(instance: Instance): unknown[] | undefined {
    this.decoded?.push(instance);
    return this.source?.decode(instance);
  }

  /** The line on which a row's record starts. `undefined` for a row that was created in memory. */
  line(row: number): number | undefined {
    return this.source?.line(row);
  }

  /** The problems that belong to no instance: the header's, stray text, records that are no instances, a lost end. */
  fileProblems(): readonly Problem[] {
    const { source, header } = this;
    return source?.fileProblems().filter((problem) => !isFixed(problem, source.header, header)) ?? NO_PROBLEMS;
  }

  /**
   * The problems of an instance's record in the file, without those of attributes that were assigned since. A clean
   * record is decoded once, for its values and for this.
   */
  recordProblems(instance: Instance): readonly RecordProblem[] {
    valuesOf(instance);
    const problems = this.source?.recordProblems(instance.$row) ?? NO_PROBLEMS;
    const changes = problems.length === 0 ? undefined : this.edited.get(instance);
    return changes === undefined ? problems : problems.filter(({ position = -1 }) => changes[position] !== "assigned");
  }

  #tell(instance: Instance, member: Member, lost: unknown, gained: unknown): void {
    this.revision++;
    for (const watcher of this.watchers) watcher.update(instance, member, lost, gained);
  }

  #keep<Kept extends Instance | undefined>(row: number, instance: Kept): Kept {
    const pages = this.#pages;
    // Filled without gaps, or V8 turns the array into a dictionary.
    while (pages.length <= row >> PAGE_BITS) pages.push(undefined);
    const page = (pages[row >> PAGE_BITS] ??= new Array<Instance | undefined>(PAGE_SIZE).fill(undefined));
    page[row & (PAGE_SIZE - 1)] = instance;
    return instance;
  }
}
