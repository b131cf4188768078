import { EQUALS, HASH, OPEN, skipSpacesBack } from "./characters.js";
import { refuseRubble, syntaxError } from "./faults.js";
import { skipKeyword, strayText } from "./header-section.js";
import { keywordAt, keywordEnd, sectionKeywordAt } from "./keywords.js";
import { textEnd } from "./line-breaks.js";
import { digitsEnd, digitsValue } from "./numbers.js";
import type { OpenedFile } from "./opened-file.js";
import { OTHER_SECTIONS, skipSection } from "./other-sections.js";
import { RecordHeads } from "./record-heads.js";

/** `keyword` is in upper case. It is `(` for a complex instance, and empty for a record that has no entity. */
export type RecordVisitor = (id: number, keyword: string, start: number, end: number) => void;

export interface DataSection {
  /** The offset of the keyword DATA, or of the first record where that is missing. */
  readonly start: number;
  readonly recordsStart: number;
  /** The offset of its ENDSEC, or of the next section where that is missing. Absent where it is left open. */
  end?: number;
}

export interface Sections {
  readonly dataSections: readonly DataSection[];
  /** The offset of END-ISO-10303-21. Absent where the file is cut off. */
  readonly fileEnd: number | undefined;
}

/** Visits each record after the header, in file order, and adds what else it meets to the file's faults. */
export function scanData(file: OpenedFile, visit: RecordVisitor): Sections {
  const { scanner, faults } = file;
  const { bytes } = scanner;
  const heads = new RecordHeads(bytes);
  const dataSections: DataSection[] = [];
  let open: DataSection | undefined;
  let at = file.headerSection.end;
  while (at < bytes.length) {
    refuseRubble(faults.length);
    if (bytes[at] === HASH) {
      if (open === undefined) {
        faults.push(syntaxError(at, "DATA; is missing before this record", "missing"));
        dataSections.push((open = { start: at, recordsStart: at }));
      }
      at = scanner.skipTrivia(scanRecord(file, heads, at, visit));
      continue;
    }
    const keyword = sectionKeywordAt(bytes, at) ?? "";
    if (open !== undefined && (keyword === "DATA" || keyword === "END-ISO-10303-21"))
      faults.push(syntaxError(at, "ENDSEC; is missing", "missing"));
    if (keyword === "END-ISO-10303-21") {
      checkTail(file, skipKeyword(scanner, at, keyword, faults));
      return { dataSections, fileEnd: at };
    }
    if (keyword === "DATA") {
      const start = at;
      const next = scanner.skipTrivia(textEnd(bytes, at, keyword));
      at =
        bytes[next] === OPEN
          ? scanner.skipTrivia(scanner.statementEnd(next))
          : skipKeyword(scanner, at, keyword, faults);
      if (open !== undefined) open.end = start;
      dataSections.push((open = { start, recordsStart: at }));
    } else if (keyword === "ENDSEC" && open !== undefined) {
      open.end = at;
      open = undefined;
      at = skipKeyword(scanner, at, keyword, faults);
    } else if (OTHER_SECTIONS.includes(keyword) && open === undefined) at = skipSection(file, at, keyword);
    else at = scanner.skipTrivia(skipStrayText(file, at, at + 1));
  }
  const last = skipSpacesBack(bytes, bytes.length, 1) - 1;
  faults.push(syntaxError(last, "the file is cut off: it ends without END-ISO-10303-21;"));
  return { dataSections, fileEnd: undefined };
}

function scanRecord(file: OpenedFile, heads: RecordHeads, start: number, visit: RecordVisitor): number {
  const { scanner } = file;
  const { bytes } = scanner;
  const idEnd = digitsEnd(bytes, start + 1, bytes.length);
  const id = digitsValue(bytes, start + 1, idEnd);
  const known = idEnd > start + 1 ? heads.find(idEnd) : undefined;
  if (known !== undefined) {
    const end = scanner.statementEnd(idEnd + known.length - 1);
    visit(id, known.keyword, start, end);
    return end;
  }
  const equals = scanner.skipTrivia(idEnd);
  if (idEnd === start + 1 || bytes[equals] !== EQUALS) return skipStrayText(file, start, equals);
  const name = scanner.skipTrivia(equals + 1);
  const nameEnd = keywordEnd(bytes, name, bytes.length);
  const parameters = scanner.skipTrivia(nameEnd);
  const hasParameters = bytes[parameters] === OPEN;
  const end = hasParameters ? scanner.statementEnd(parameters) : scanner.bareKeywordEnd(name, nameEnd);
  const keyword = nameEnd === name ? "(" : keywordAt(bytes, name, nameEnd);
  if (hasParameters) heads.remember({ keyword, start: idEnd, length: parameters + 1 - idEnd, next: undefined });
  visit(id, hasParameters ? keyword : "", start, end);
  return end;
}

function skipStrayText({ scanner, faults }: OpenedFile, start: number, from: number): number {
  const end = scanner.brokenEnd(from);
  faults.push(strayText(scanner.bytes, start, end));
  return end;
}

/** What follows the end is harmless, unless it holds records that someone meant to be read. */
function checkTail({ scanner: { bytes }, faults }: OpenedFile, start: number): void {
  if (start === bytes.length || textEnd(bytes, start, "SIGNATURE") >= 0) return;
  const fault = syntaxError(start, "the text after END-ISO-10303-21; is kept but not read");
  const hash = bytes.indexOf(HASH, start);
  faults.push(hash >= 0 && bytes.includes(EQUALS, hash) ? fault : { ...fault, severity: "warning" });
}
