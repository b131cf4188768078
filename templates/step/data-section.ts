import { EQUALS, HASH, OPEN, skipSpacesBack, standsAt } from "./characters.js";
import { refuseRubble, syntaxError } from "./faults.js";
import { skipKeyword, strayText } from "./header-section.js";
import { keywordAt, keywordEnd } from "./keywords.js";
import { digitsEnd, digitsValue } from "./numbers.js";
import type { OpenedFile } from "./opened-file.js";
import { RecordHeads } from "./record-heads.js";

/** `keyword` is in upper case. It is `(` for a complex instance, and empty for a record that has no entity. */
export type RecordVisitor = (id: number, keyword: string, start: number, end: number) => void;

/** Edition 3's sections about other files, and its signature. */
const OTHER_SECTIONS = ["ANCHOR", "REFERENCE", "SIGNATURE"];

/**
 * Visits each record after the header, in file order, and adds what else it meets to the file's faults. Returns where a
 * new record belongs: before the ENDSEC of the last data section, or `undefined` where that is missing.
 */
export function scanData(file: OpenedFile, visit: RecordVisitor): number | undefined {
  const { scanner, faults } = file;
  const { bytes } = scanner;
  const heads = new RecordHeads(bytes);
  let inData = false;
  let dataEnd: number | undefined;
  let at = file.headerSection.end;
  while (at < bytes.length) {
    refuseRubble(faults.length);
    if (bytes[at] === HASH) {
      if (!inData) faults.push(syntaxError(at, "DATA; is missing before this record"));
      inData = true;
      at = scanner.skipTrivia(scanRecord(file, heads, at, visit));
      continue;
    }
    const nameEnd = keywordEnd(bytes, at, bytes.length);
    const keyword = keywordAt(bytes, at, nameEnd);
    if (inData && (keyword === "DATA" || keyword === "END-ISO-10303-21"))
      faults.push(syntaxError(at, "ENDSEC; is missing"));
    if (keyword === "END-ISO-10303-21") {
      checkTail(file, skipKeyword(scanner, at, faults));
      return inData ? undefined : dataEnd;
    }
    if (keyword === "DATA") {
      inData = true;
      const next = scanner.skipTrivia(nameEnd);
      at = bytes[next] === OPEN ? scanner.skipTrivia(scanner.statementEnd(next)) : skipKeyword(scanner, at, faults);
    } else if (keyword === "ENDSEC" && inData) {
      inData = false;
      dataEnd = at;
      at = skipKeyword(scanner, at, faults);
    } else if (OTHER_SECTIONS.includes(keyword) && !inData) at = skipSection(file, at, keyword);
    else at = scanner.skipTrivia(skipStrayText(file, at, Math.max(nameEnd, at + 1)));
  }
  const last = skipSpacesBack(bytes, bytes.length, 1) - 1;
  faults.push(syntaxError(last, "the file is cut off: it ends without END-ISO-10303-21;"));
  return inData ? undefined : dataEnd;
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
  const end = hasParameters ? scanner.statementEnd(parameters) : scanner.brokenEnd(parameters);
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

function skipSection({ scanner, faults }: OpenedFile, start: number, keyword: string): number {
  const { bytes } = scanner;
  faults.push({ ...syntaxError(start, `the ${keyword} section is kept but not read`), severity: "warning" });
  for (let at = start; at < bytes.length; at++) {
    if (standsAt(bytes, at, "ENDSEC")) return skipKeyword(scanner, at, faults);
  }
  return bytes.length;
}

/** What follows the end is harmless, unless it holds records that someone meant to be read. */
function checkTail({ scanner: { bytes }, faults }: OpenedFile, start: number): void {
  if (start === bytes.length || standsAt(bytes, start, "SIGNATURE")) return;
  const fault = syntaxError(start, "the text after END-ISO-10303-21; is kept but not read");
  const hash = bytes.indexOf(HASH, start);
  faults.push(hash >= 0 && bytes.includes(EQUALS, hash) ? fault : { ...fault, severity: "warning" });
}
