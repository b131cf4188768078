import type { FormatAdvice } from "../model/binding.js";
import { HASH, OPEN, SEMICOLON, excerpt, isLineBreak } from "./characters.js";
import { refuseRubble, syntaxError, type FileFault } from "./faults.js";
import { refuseFormat, type Input } from "./input.js";
import { keywordAt, keywordEnd, sectionKeywordAt } from "./keywords.js";
import { textEnd } from "./line-breaks.js";
import { startsHeaderRecord } from "./rough-end.js";
import type { Scanner } from "./scanner.js";

export interface HeaderRecord {
  /** In upper case. */
  readonly keyword: string;
  readonly start: number;
  readonly end: number;
}

export interface HeaderSection {
  readonly records: readonly HeaderRecord[];
  readonly start: number;
  /** Where the first record is, or belongs. */
  readonly recordsStart: number;
  /** Where the next section starts. */
  readonly end: number;
}

/** Finds the header's records. Throws where the input is not ISO 10303-21 at all. */
export function scanHeader(input: Input, scanner: Scanner, faults: FileFault[], advice?: FormatAdvice): HeaderSection {
  const { bytes } = input;
  const start = scanner.skipTrivia(input.start);
  let at = start;
  const keyword = (): string => sectionKeywordAt(bytes, at) ?? "";
  const expect = (expected: string): void => {
    if (keyword() === expected) at = skipKeyword(scanner, at, expected, faults);
    else if (at < bytes.length) faults.push(syntaxError(at, `${expected}; is missing`, "missing"));
  };
  if (keyword() !== "ISO-10303-21" && keyword() !== "HEADER") throw refuseFormat(input, advice);
  expect("ISO-10303-21");
  expect("HEADER");
  const recordsStart = at;
  const records: HeaderRecord[] = [];
  while (at < bytes.length && bytes[at] !== HASH && !["ENDSEC", "DATA", "END-ISO-10303-21"].includes(keyword())) {
    refuseRubble(faults.length + records.length);
    const nameEnd = headerKeywordEnd(bytes, at);
    const parameters = scanner.skipTrivia(nameEnd);
    const isRecord = nameEnd > at && bytes[parameters] === OPEN;
    const end = isRecord ? scanner.statementEnd(parameters) : scanner.bareKeywordEnd(at, Math.max(nameEnd, at + 1));
    if (isRecord) records.push({ keyword: keywordAt(bytes, at, nameEnd), start: at, end });
    else faults.push(strayText(bytes, at, end));
    at = scanner.skipTrivia(end);
  }
  expect("ENDSEC");
  scanner.inHeader = false;
  return { records, start, recordsStart, end: at };
}

/** A stray word does not take in the record on the next line. */
function headerKeywordEnd(bytes: Uint8Array, start: number): number {
  const end = keywordEnd(bytes, start, bytes.length);
  for (let at = start; at < end; at++) {
    if (isLineBreak(bytes[at]) && startsHeaderRecord(bytes, at + 1)) return keywordEnd(bytes, start, at);
  }
  return end;
}

/** Passes a keyword that is a statement by itself, and returns where the next one starts. */
export function skipKeyword(scanner: Scanner, start: number, keyword: string, faults: FileFault[]): number {
  const { bytes } = scanner;
  const next = scanner.skipTrivia(textEnd(bytes, start, keyword));
  if (bytes[next] === SEMICOLON) return scanner.skipTrivia(next + 1);
  faults.push(syntaxError(start, `expected ; after ${keyword}`, "missing"));
  return next;
}

export function strayText(bytes: Uint8Array, start: number, end: number): FileFault {
  const text = excerpt(bytes, start, end);
  return syntaxError(
    start,
    text.startsWith("/*") ? "a comment is never closed" : `${text} is no record and is not read`,
  );
}
