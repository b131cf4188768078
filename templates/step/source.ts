import type { EntityKind } from "../model/entity-kind.js";
import type { Header } from "../model/header.js";
import type { InexactLiteral } from "../model/inexact.js";
import type { Instance } from "../model/instance.js";
import {
  listProblems,
  MAX_PROBLEMS,
  NO_PROBLEMS,
  type CodedProblem,
  type OpaqueRecord,
  type Problem,
  type RecordProblem,
} from "../model/problem.js";
import type { Mentions, RecordSource } from "../model/record-source.js";
import { rowsWith } from "../model/rows.js";
import type { Store } from "../model/store.js";
import { describeType, takes, type ValueType } from "../schema/value-type.js";
import { canAmend } from "./amendable.js";
import { decodeWindows1252, tryUtf8 } from "./codecs.js";
import { syntaxError, type Faults, type FileFault } from "./faults.js";
import { inexactLiteralsIn } from "./inexact-literals.js";
import { MentionIndex } from "./mention-index.js";
import { highestMention } from "./mentions.js";
import { OpaqueRows } from "./opaque-rows.js";
import type { OpenedFile } from "./opened-file.js";
import { decodeRecord, type AttributeSpan } from "./record-decoder.js";
import type { RecordIndex } from "./record-index.js";
import { Tokens } from "./tokens.js";
import { ValueDecoder } from "./value-decoder.js";

/** The file behind a model. All that it answers is about the file as it was read, whatever was edited since. */
export class StepSource implements RecordSource {
  readonly file: OpenedFile;
  readonly index: RecordIndex;
  readonly header: Header;
  readonly count: number;
  readonly decoder: ValueDecoder;
  readonly #store: Store;
  readonly #opaque: OpaqueRows;
  /** By row: 1 once the record is known to have no problem. */
  readonly #clean: Uint8Array;
  /** While a record is only checked, its references make no objects. */
  #isChecking = false;
  #mentions: Mentions | undefined;

  constructor(file: OpenedFile, index: RecordIndex, store: Store) {
    this.file = file;
    this.index = index;
    this.header = file.header;
    this.count = index.count;
    this.#store = store;
    this.#opaque = new OpaqueRows(file, index, store);
    this.#clean = new Uint8Array(index.count);
    const resolve = (id: number, type: ValueType, faults: Faults): unknown => this.#resolve(id, type, faults);
    this.decoder = new ValueDecoder(new Tokens(file.input.bytes), file.strings, store.binding.catalog, resolve);
  }

  decode({ $row, $kind }: Instance, spans?: AttributeSpan[]): unknown[] {
    return this.#decode($row, $kind, false, spans);
  }

  /** The values of a record that has no problem, with its target's row for each reference. It makes no instances. */
  peek(row: number): unknown[] | undefined {
    const kind = this.#kindAt(row);
    const values = kind && this.#decode(row, kind, true);
    return this.#clean[row] === 1 ? values : undefined;
  }

  inexactLiterals(instance: Instance): InexactLiteral[] {
    // Each of them comes with a warning.
    if (this.recordProblems(instance.$row).length === 0) return [];
    const spans: AttributeSpan[] = [];
    this.decode(instance, spans);
    return inexactLiteralsIn(spans, this.decoder.tokens, this.file.strings);
  }

  canAmend(instance: Instance, position: number): boolean {
    if (this.recordProblems(instance.$row).length === 0) return true;
    const spans: AttributeSpan[] = [];
    const values = this.decode(instance, spans);
    return canAmend(this.decoder, spans, position, values[position]);
  }

  indexMentions(): Mentions {
    return (this.#mentions ??= new MentionIndex(this, this.#store.rows));
  }

  highestId(): number {
    const wasReadWhole = (row: number): boolean =>
      this.#clean[row] === 1 && !this.#kindAt(row)?.layout.descriptor.opaque;
    return highestMention(this.file, this.index, this.#store.rows.ids, wasReadWhole);
  }

  length(row: number): number {
    return (this.index.ends[row] ?? 0) - (this.index.starts[row] ?? 0);
  }

  line(row: number): number | undefined {
    return row < this.index.count ? this.#line(row) : undefined;
  }

  recordProblems(row: number): readonly RecordProblem[] {
    const kind = this.#clean[row] === 0 ? this.#kindAt(row) : undefined;
    if (kind === undefined) return NO_PROBLEMS;
    this.#decode(row, kind, true);
    return this.decoder.faults.list.map(({ slot, ...fault }) => ({
      ...fault,
      id: this.#store.rows.ids[row] ?? 0,
      line: this.#line(row),
      entity: kind.layout.name,
      ...(slot && { attribute: slot.name, position: slot.position }),
    }));
  }

  fileProblems(): Problem[] {
    return listProblems(this.#fileFaults().map((fault) => this.#locate(fault)));
  }

  *problems(): Iterable<CodedProblem> {
    const faults = this.#fileFaults().reverse();
    const { count, starts } = this.index;
    for (let row = 0; row <= count; row++) {
      const start = row < count ? (starts[row] ?? 0) : Infinity;
      for (let fault = faults.at(-1); fault !== undefined && fault.offset <= start; fault = faults.at(-1)) {
        yield this.#locate(fault);
        faults.pop();
      }
      yield* this.recordProblems(row);
    }
  }

  opaqueRecords(): OpaqueRecord[] {
    return rowsWith(this.index.codes, 0).map((row) => {
      const bytes = this.file.input.bytes.subarray(this.index.starts[row], this.index.ends[row]);
      const text = tryUtf8(bytes) ?? decodeWindows1252(bytes);
      return { id: this.#store.rows.ids[row] ?? 0, line: this.#line(row), ...this.#opaque.explain(row), text };
    });
  }

  #decode(row: number, kind: EntityKind, isChecking: boolean, spans?: AttributeSpan[]): unknown[] {
    this.#isChecking = isChecking;
    const values = decodeRecord(this.decoder, kind, this.index.starts[row] ?? 0, this.index.ends[row] ?? 0, spans);
    if (this.decoder.faults.list.length === 0) this.#clean[row] = 1;
    return values;
  }

  #resolve(id: number, type: ValueType, faults: Faults): unknown {
    const row = this.#store.rows.find(id);
    const kind = row < 0 ? undefined : this.#kindAt(row);
    if (kind !== undefined && takes(type, kind.layout))
      return this.#isChecking ? row : (this.#store.at(row) ?? this.#store.removed.get(row));
    if (kind !== undefined)
      faults.error("attribute", `expected ${describeType(type)}, found ${kind.layout.name} #${id}`);
    else if (row < 0 || row >= this.index.count) faults.error("reference", `#${id} is not in the file`);
    else faults.error("reference", `#${id} is not read, because ${this.#opaque.explain(row).reason}`);
    return undefined;
  }

  #kindAt(row: number): EntityKind | undefined {
    return this.#store.binding.kinds[this.index.codes[row] ?? 0];
  }

  #line(row: number): number {
    return this.file.lines.at(this.index.starts[row] ?? 0);
  }

  #fileFaults(): FileFault[] {
    const opaque = rowsWith(this.index.codes, 0)
      .slice(0, MAX_PROBLEMS + 1)
      .map((row): FileFault => {
        const { entity, reason } = this.#opaque.explain(row);
        const fault = syntaxError(
          this.index.starts[row] ?? 0,
          `the record is kept but not read, because ${reason}`,
          "opaque",
        );
        return { ...fault, id: this.#store.rows.ids[row] ?? 0, ...(entity !== undefined && { entity }) };
      });
    return [...this.file.faults, ...opaque].sort((a, b) => a.offset - b.offset);
  }

  #locate({ offset, ...fault }: FileFault): CodedProblem {
    return { ...fault, line: this.file.lines.at(offset) };
  }
}
