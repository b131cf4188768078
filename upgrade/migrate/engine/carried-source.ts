import type { Header } from "../../../templates/model/header.js";
import type { Instance } from "../../../templates/model/instance.js";
import type { Mentions, PlainTexts, RecordSource } from "../../../templates/model/record-source.js";
import type { Store } from "../../../templates/model/store.js";
import { StepSource } from "../../../templates/step/source.js";
import { OriginalFile, type RecordReader } from "./original-file.js";

/** The file that holds some of a model's records, whether the model was read from it or migrated. */
export function originalFileOf({ source, binding }: Store): OriginalFile | undefined {
  if (source instanceof CarriedSource) return source.file;
  return source instanceof StepSource ? new OriginalFile(source, binding) : undefined;
}

/**
 * Gives a migrated model the records that did not change, from the original's bytes. They have no problem and no line.
 * The store lists the file's other rows as edited or empty, so nothing asks for their text.
 */
export class CarriedSource implements RecordSource {
  readonly file: OriginalFile;
  readonly header: Header;
  readonly count: number;
  readonly plainTexts: PlainTexts;
  readonly #store: Store;
  readonly #read: RecordReader;

  constructor(file: OriginalFile, store: Store) {
    const { rows, binding, removed } = store;
    this.file = file;
    this.header = store.header;
    this.count = file.source.count;
    this.plainTexts = { bytes: file.bytes, rangeOf: (row, kind) => file.plainText(row, kind) };
    this.#store = store;
    this.#read = file.reader(binding, (id) => {
      const row = rows.find(id);
      return store.at(row) ?? removed.get(row);
    });
  }

  decode({ $row, $kind }: Instance): unknown[] {
    return this.#read($row, $kind);
  }

  length(row: number): number {
    return this.file.source.length(row);
  }

  highestId(): number {
    const { ids, count } = this.#store.rows;
    let highest = 0;
    for (const id of ids.subarray(0, count)) if (id > highest && id < 2 ** 52) highest = id;
    return highest;
  }

  /** Without the text that was left behind. */
  indexMentions(): Mentions {
    const mentions = this.file.source.indexMentions();
    return {
      rows: (row) => mentions.rows(row).filter((referrer) => this.#store.rows.codes[referrer] !== 0),
      strayLine: () => undefined,
      repeatLine: () => undefined,
      unreadPositions: none,
    };
  }

  readonly canAmend = (): boolean => true;
  readonly line = (): undefined => undefined;
  readonly inexactLiterals = none;
  readonly recordProblems = none;
  readonly fileProblems = none;
  readonly problems = none;
  readonly opaqueRecords = none;
}

const NOTHING: readonly never[] = Object.freeze([]);

function none(): readonly never[] {
  return NOTHING;
}
