import { grown } from "../model/rows.js";
import type { Store } from "../model/store.js";
import { complexEntity, complexParts } from "./complex.js";
import { scanData, type Sections } from "./data-section.js";
import type { OpenedFile } from "./opened-file.js";
import { Tokens } from "./tokens.js";

/** Where each record of a file is, by row. Rows from `count` on were created in memory. */
export interface RecordIndex extends Sections {
  readonly count: number;
  /** The offset of the `#`. */
  readonly starts: Uint32Array;
  /** The offset after the `;`, or after the last character of a record that has none. */
  readonly ends: Uint32Array;
  /** Each row's `EntityKind.code` as it was read, whatever happens to the model later. */
  readonly codes: Uint16Array;
}

/** A low guess: memory that is reserved and never written to costs nothing, whereas growing leaves garbage. */
const BYTES_PER_RECORD = 50;

/** Gives the store a row for each record. One that cannot be an instance gets the code 0. */
export function indexRecords(file: OpenedFile, store: Store): RecordIndex {
  const { binding, rows } = store;
  const { catalog } = binding;
  const tokens = new Tokens(file.input.bytes);
  const entities = entitiesByKeyword(store);
  const codes = new Map<string, number>();
  const codeOf = (entity: string | undefined): number =>
    entity === undefined || catalog.entity(entity).abstract ? 0 : binding.kind(entity).code;
  const capacity = Math.ceil(file.input.bytes.length / BYTES_PER_RECORD);
  let starts: Uint32Array = new Uint32Array(capacity);
  let ends: Uint32Array = new Uint32Array(capacity);
  let highestId = -1;
  rows.reserve(capacity);

  const sections = scanData(file, (id, keyword, start, end) => {
    let code = codes.get(keyword);
    if (keyword === "(") code = codeOf(complexEntity(complexParts(tokens, start, end), entities, catalog));
    else if (code === undefined) codes.set(keyword, (code = codeOf(entities.get(keyword))));
    if (id > Number.MAX_SAFE_INTEGER || (id <= highestId && rows.find(id) >= 0)) code = 0;
    else if (id > highestId) highestId = id;
    // Ids too large to tell apart become one, or they would crowd one slot of the table.
    const row = store.append(Math.min(id, 2 ** 53), code);
    if (row === starts.length) [starts, ends] = [grown(starts), grown(ends)];
    starts[row] = start;
    ends[row] = end;
  });
  return { count: rows.count, starts, ends, codes: rows.codes.slice(0, rows.count), ...sections };
}

export function entitiesByKeyword({ binding }: Store): Map<string, string> {
  return new Map(Array.from(binding.catalog.entities.keys(), (name) => [name.toUpperCase(), name]));
}
