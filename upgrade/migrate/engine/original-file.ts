import type { Binding } from "../../../templates/model/binding.js";
import type { EntityKind } from "../../../templates/model/entity-kind.js";
import { QUOTE, byteSet, isLetter, skipSpaces } from "../../../templates/step/characters.js";
import { digitsEnd } from "../../../templates/step/numbers.js";
import { decodeRecord } from "../../../templates/step/record-decoder.js";
import type { StepSource } from "../../../templates/step/source.js";
import { Tokens } from "../../../templates/step/tokens.js";
import { ValueDecoder, type Resolver } from "../../../templates/step/value-decoder.js";
import type { Range } from "../../../templates/step/writer/pieces.js";
import { rangeOf } from "../../../templates/step/writer/records.js";

/** The values, by position, of a row's record as an instance of `kind`. Attributes past the record's last are unset. */
export type RecordReader = (row: number, kind: EntityKind) => unknown[];

/** No lower case, comment or line break. */
const PLAIN_SYNTAX = byteSet(/[A-Z\d_#=(),.;$*+" -]/);
/** Printable ASCII without the apostrophe and the backslash: what an escape or another byte means depends on the encoding. */
const PLAIN_STRING = byteSet(/[ -&(-[\]-~]/);

/** The file that a migration started from. Each model on the way has a record in the same row as the file has it. */
export class OriginalFile {
  readonly source: StepSource;
  readonly bytes: Uint8Array;
  readonly #binding: Binding;

  constructor(source: StepSource, binding: Binding) {
    this.source = source;
    this.bytes = source.file.input.bytes;
    this.#binding = binding;
  }

  /** As `peek`, for a record that is regular: it has no problem, and is not complex, with its attributes by supertype. */
  regularValues(row: number): unknown[] | undefined {
    const { bytes } = this;
    const { starts, ends } = this.source.index;
    const end = ends[row] ?? 0;
    const equals = skipSpaces(bytes, digitsEnd(bytes, (starts[row] ?? 0) + 1, end), end);
    const hasKeyword = isLetter(bytes[skipSpaces(bytes, equals + 1, end)] ?? 0);
    return hasKeyword ? this.source.peek(row) : undefined;
  }

  /** Reads regular records by the types of any release. */
  reader({ catalog }: Binding, resolve: Resolver): RecordReader {
    const { file, index } = this.source;
    const decoder = new ValueDecoder(new Tokens(this.bytes), file.strings, catalog, resolve);
    return (row, kind) => decodeRecord(decoder, kind, index.starts[row] ?? 0, index.ends[row] ?? 0);
  }

  /** The text of a regular record, if it is complete as an instance of `kind`, and reads the same in any file. */
  plainText(row: number, kind: EntityKind): Range | undefined {
    const former = this.#binding.kinds[this.source.index.codes[row] ?? 0];
    if (former?.slotTypes.length !== kind.slotTypes.length) return undefined;
    const range = rangeOf(this.source, row);
    return isPlain(this.bytes, range) ? range : undefined;
  }
}

function isPlain(bytes: Uint8Array, { start, end }: Range): boolean {
  let at = start;
  for (let isInString = false; ; isInString = !isInString) {
    const allowed = isInString ? PLAIN_STRING : PLAIN_SYNTAX;
    while (at < end && allowed[bytes[at] ?? 0] === 1) at++;
    if (at === end) return true;
    if (bytes[at++] !== QUOTE) return false;
  }
}
