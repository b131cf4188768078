import { isReadBy } from "../../model/header.js";
import type { Store } from "../../model/store.js";
import { SEMICOLON, skipSpaces } from "../characters.js";
import type { DataSection } from "../data-section.js";
import { stringsIn } from "../header.js";
import type { StepSource } from "../source.js";
import { printString } from "./literals.js";
import { insertion, type Patch, type Piece } from "./pieces.js";
import { rangeOf } from "./records.js";

/** At the end of the last data section of the model's schema, or in a section of their own where there is none. */
export function placeCreated(
  { binding, header }: Store,
  source: StepSource,
  records: Iterable<Piece>,
  newline: string,
): Patch {
  const { dataSections, fileEnd } = source.index;
  // Without it the file was read with `ignoreSchema`, and every section stands for the model's schema.
  const ownName = header.schemaIdentifiers.find((name) => isReadBy(binding, name));
  const section = dataSections
    .filter((each) => {
      const name = schemaOf(source, each);
      return name === undefined || ownName === undefined || isReadBy(binding, name);
    })
    .at(-1);
  if (section !== undefined) return insertion(section.end ?? beforeDamage(source, section), records);
  const [other] = dataSections;
  const head = other === undefined ? "DATA;" : `DATA('ifc-bindgen',(${printString(ownName ?? "")}));`;
  const at = other?.start ?? fileEnd ?? source.file.headerSection.end;
  return insertion(at, [newline, head, newline, ...records, "ENDSEC;", newline]);
}

/** The second string of `DATA('name',('SCHEMA'));`. */
function schemaOf({ decoder, file }: StepSource, { start, recordsStart }: DataSection): string | undefined {
  return stringsIn({ start, end: recordsStart }, decoder.tokens, file.strings)[1];
}

/** In a section that is cut off, a broken last record would swallow what follows it. */
function beforeDamage(source: StepSource, { recordsStart }: DataSection): number {
  const { bytes } = source.file.input;
  const last = source.count - 1;
  const { start, end } = rangeOf(source, last);
  if (start < recordsStart) return recordsStart;
  const isWhole = bytes[end - 1] === SEMICOLON && source.recordProblems(last).length === 0;
  return isWhole && source.index.codes[last] ? skipSpaces(bytes, end, bytes.length) : start;
}
