import type { Store } from "../../model/store.js";
import { LINE_FEED } from "../characters.js";
import type { Piece } from "./pieces.js";
import { printRecord } from "./values.js";

/** For a new file: the records of the model's source, each on a line. Their text is copied where the source offers it. */
export function* sourceRecords(store: Store, normalize: boolean): Generator<Piece> {
  const { source, rows, binding, edited } = store;
  if (source === undefined) return;
  const texts = normalize ? undefined : source.plainTexts;
  const editedRows = new Set(Array.from(edited.keys(), ({ $row }) => $row));
  // Records on consecutive lines are copied as one piece.
  let run: { readonly start: number; end: number } | undefined;
  for (let row = 0; row < source.count; row++) {
    const kind = binding.kinds[rows.codes[row] ?? 0];
    const text = kind && !editedRows.has(row) ? texts?.rangeOf(row, kind) : undefined;
    if (run !== undefined && text?.start === run.end + 1 && texts?.bytes[run.end] === LINE_FEED) {
      run.end = text.end;
      continue;
    }
    if (run !== undefined) yield* asLine(run);
    run = text && { start: text.start, end: text.end };
    const instance = text === undefined ? store.at(row) : undefined;
    if (instance !== undefined) yield `${printRecord(instance, instance.$values ?? source.decode(instance))}\n`;
  }
  if (run !== undefined) yield* asLine(run);
}

/** Not an array, to which a generator cannot delegate in TypeScript 5.4. */
function* asLine(piece: Piece): Generator<Piece> {
  yield piece;
  yield "\n";
}
