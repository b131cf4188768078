import { valuesOf } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { CARRIAGE_RETURN, LINE_FEED, SPACE, isLineBreak } from "../characters.js";
import type { StepSource } from "../source.js";
import { headerPatches, printHeader } from "./header.js";
import { guardStrings } from "./literals.js";
import { placeCreated } from "./new-records.js";
import { patched, type Patch, type Piece, type Range } from "./pieces.js";
import { rangeOf, rewriteRecord } from "./records.js";
import { sourceRecords } from "./source-records.js";
import { printRecord } from "./values.js";

export function* newFile(store: Store, normalize: boolean): Generator<Piece> {
  yield ["ISO-10303-21;", "HEADER;", ...printHeader(store), "ENDSEC;", "DATA;", ""].join("\n");
  yield* sourceRecords(store, normalize);
  yield* createdRecords(store, "\n");
  yield "ENDSEC;\nEND-ISO-10303-21;\n";
}

/** The file that was read, with the model's changes. Without `normalize`, the work follows the edits, not the file. */
export function* editedFile(store: Store, source: StepSource, normalize: boolean): Generator<Piece> {
  const { bytes, start } = source.file.input;
  const { hasFailed } = source.file.scanner;
  for (const piece of patched({ start: normalize ? start : 0, end: bytes.length }, patches(store, source, normalize))) {
    yield hasFailed && typeof piece === "string" ? guardStrings(piece) : piece;
  }
}

function* patches(store: Store, source: StepSource, normalize: boolean): Iterable<Patch> {
  const { file, count } = source;
  const { bytes } = file.input;
  const newline = newlineOf(bytes);
  yield* headerPatches(file, store, newline, normalize);
  const hasCreated = store.rows.codes.subarray(count, store.rows.count).some((code) => code !== 0);
  let created = hasCreated ? placeCreated(store, source, createdRecords(store, newline), newline) : undefined;
  for (const row of normalize ? source.index.codes.keys() : touchedRows(store, count)) {
    const range = rangeOf(source, row);
    if (created !== undefined && created.start <= range.start) {
      yield created;
      created = undefined;
    }
    const instance = store.at(row);
    if (store.removed.has(row)) yield { ...withItsLine(bytes, range), pieces: [] };
    else if (instance !== undefined) {
      yield { ...range, pieces: rewriteRecord(source, instance, store.edited.get(instance) ?? [], normalize) };
    }
  }
  if (created !== undefined) yield created;
}

function touchedRows({ edited, removed }: Store, count: number): Uint32Array {
  const rows = [...Array.from(edited.keys(), ({ $row }) => $row), ...removed.keys()];
  return Uint32Array.from(rows.filter((row) => row < count)).sort();
}

function* createdRecords(store: Store, newline: string): Generator<Piece> {
  for (let row = store.source?.count ?? 0; row < store.rows.count; row++) {
    const instance = store.at(row);
    if (instance !== undefined) yield printRecord(instance, valuesOf(instance)) + newline;
  }
}

/** That of the first line. */
function newlineOf(bytes: Uint8Array): string {
  const at = bytes.findIndex(isLineBreak);
  return bytes[at] !== CARRIAGE_RETURN ? "\n" : bytes[at + 1] === LINE_FEED ? "\r\n" : "\r";
}

/** Takes in the indentation and the line break of a record that has its lines to itself. */
function withItsLine(bytes: Uint8Array, range: Range): Range {
  const isBlank = (at: number): boolean => bytes[at] === SPACE || bytes[at] === 0x09;
  let { start, end } = range;
  while (isBlank(start - 1)) start--;
  while (isBlank(end)) end++;
  if (!isLineBreak(bytes[start - 1]) || !isLineBreak(bytes[end])) return range;
  return { start, end: end + (bytes[end] === CARRIAGE_RETURN && bytes[end + 1] === LINE_FEED ? 2 : 1) };
}
