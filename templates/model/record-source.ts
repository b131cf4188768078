import type { EntityKind } from "./entity-kind.js";
import type { Header } from "./header.js";
import type { InexactLiteral } from "./inexact.js";
import type { Instance } from "./instance.js";
import type { CodedProblem, OpaqueRecord, Problem, RecordProblem } from "./problem.js";

/** Where the rows that were not created in memory come from. It answers about the file, whatever was edited. */
export interface RecordSource {
  readonly header: Header;
  /** The number of rows that it holds. They come first. */
  readonly count: number;
  /** For a model that is saved as a new file: the text that can be copied into it. */
  readonly plainTexts?: PlainTexts;
  /** The instance's values, by position. Arrays and tagged values are frozen. */
  decode(instance: Instance): unknown[];
  /** Those of an instance's record. An instance that was created in memory has none. */
  inexactLiterals(instance: Instance): readonly InexactLiteral[];
  /** Whether items can be added to an aggregate, or taken out, while those that were not read keep their text. */
  canAmend(instance: Instance, position: number): boolean;
  /** New instances are numbered above this, so that none becomes the target of a dangling reference. */
  highestId(): number;
  /** Takes a pass over the file. */
  indexMentions(): Mentions;
  /** The length of a record's text. */
  length(row: number): number;
  line(row: number): number | undefined;
  recordProblems(row: number): readonly RecordProblem[];
  /** Only of a source that has read every record already. */
  allRecordProblems?(): readonly RecordProblem[];
  fileProblems(): readonly Problem[];
  /** Those of the file and of every record, in file order. */
  problems(): Iterable<CodedProblem>;
  opaqueRecords(): readonly OpaqueRecord[];
}

export interface PlainTexts {
  readonly bytes: Uint8Array;
  /** Of a row that was not edited. `undefined` where its record has to be printed anew. */
  rangeOf(row: number, kind: EntityKind): { readonly start: number; readonly end: number } | undefined;
}

/** Where a file has the id of each of its records, whether or not that text can be read. */
export interface Mentions {
  /** The rows whose records mention this row. */
  rows(row: number): number[];
  /** A line on which text that is no record mentions this row. */
  strayLine(row: number): number | undefined;
  /** The line of a later record with the same id. */
  repeatLine(row: number): number | undefined;
  /** The positions at which a record mentions the id although its values lack it; -1 stands for surplus text. */
  unreadPositions(referrer: Instance, id: number): readonly number[];
}
