import type { FormatAdvice } from "../model/binding.js";
import { codecFor } from "./codecs.js";
import type { FileFault } from "./faults.js";
import { scanHeader, type HeaderSection } from "./header-section.js";
import { decodeHeader, type DecodedHeader } from "./header.js";
import { toInput, type Input, type ReadInput } from "./input.js";
import { Lines } from "./lines.js";
import { Scanner } from "./scanner.js";
import { StringDecoder } from "./strings.js";

/** A file that is read up to the end of its header, which takes no schema. */
export interface OpenedFile extends DecodedHeader {
  readonly input: Input;
  readonly lines: Lines;
  readonly strings: StringDecoder;
  readonly scanner: Scanner;
  readonly headerSection: HeaderSection;
  /** Where FILE_SCHEMA is, or else the header. */
  readonly schemaOffset: number;
  /** What is wrong outside the records of instances, in no order. Later stages add to it. */
  readonly faults: FileFault[];
}

export function openFile(given: ReadInput, encoding?: string, advice?: FormatAdvice): OpenedFile {
  const input = toInput(given);
  const { bytes } = input;
  const strings = new StringDecoder(
    encoding === undefined ? undefined : codecFor(encoding),
    input.encoding !== undefined,
  );
  const scanner = new Scanner(bytes);
  const faults: FileFault[] = [];
  const headerSection = scanHeader(input, scanner, faults, advice);
  const decoded = decodeHeader(bytes, headerSection, strings, faults);
  const schemaOffset = (headerSection.records.find(({ keyword }) => keyword === "FILE_SCHEMA") ?? headerSection).start;
  return { input, lines: new Lines(bytes), strings, scanner, headerSection, ...decoded, schemaOffset, faults };
}
