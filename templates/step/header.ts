import { headerField, type Header } from "../model/header.js";
import type { InexactLiteral } from "../model/inexact.js";
import { isAggregate } from "../model/instance.js";
import { Catalog } from "../schema/catalog.js";
import type { FileFault } from "./faults.js";
import { headerSchema } from "./header-schema.js";
import type { HeaderRecord, HeaderSection } from "./header-section.js";
import { inexactLiteralsIn } from "./inexact-literals.js";
import { decodeRecord, type AttributeSpan } from "./record-decoder.js";
import type { StringDecoder } from "./strings.js";
import { Tokens } from "./tokens.js";
import { ValueDecoder } from "./value-decoder.js";

/** The records that ISO 10303-21 allows after the three. A user's own start with `!`. */
const OPTIONAL_RECORDS = ["SCHEMA_POPULATION", "FILE_POPULATION", "SECTION_LANGUAGE", "SECTION_CONTEXT"];

export interface DecodedHeader {
  readonly header: Header;
  readonly headerLiterals: readonly InexactLiteral[];
}

export function decodeHeader(
  bytes: Uint8Array,
  { records, start }: HeaderSection,
  strings: StringDecoder,
  faults: FileFault[],
): DecodedHeader {
  const catalog = Catalog.of(headerSchema);
  const decoder = new ValueDecoder(new Tokens(bytes), strings, catalog, () => undefined);
  const fields: Record<string, unknown> = {};
  const spans: AttributeSpan[] = [];
  for (const entity of catalog.entities.keys()) {
    const [record, ...repeats] = records.filter(({ keyword }) => keyword === entity);
    const about = { kind: "header", severity: "error", id: null, entity } as const;
    for (const { start: offset } of repeats)
      faults.push({ ...about, code: "unread", offset, message: `${entity} is given again` });
    const layout = catalog.layout(entity);
    const slotTypes = layout.slots.map(({ type }) => catalog.valueType(type));
    const values = record ? decodeRecord(decoder, { layout, slotTypes }, record.start, record.end, spans) : [];
    for (const slot of layout.slots) {
      const value = values[slot.position];
      decoder.faults.enter(slot);
      if (isAggregate(value) && value.length === 0) decoder.faults.warn("takes at least one string, found ()");
      // The schema decides how all else is read, so its name is taken even from a record of the wrong shape.
      const given = record && entity === "FILE_SCHEMA" ? stringsIn(record, decoder.tokens, strings) : value;
      fields[headerField(slot.name)] = slot.type === "STRING" ? given : Object.freeze(given ?? []);
    }
    if (record === undefined)
      faults.push({ ...about, code: "missing", offset: start, message: `the header has no ${entity}` });
    else {
      for (const { severity, code, message, slot } of decoder.faults.list)
        faults.push({ ...about, severity, code, offset: record.start, message, ...(slot && { attribute: slot.name }) });
    }
  }
  for (const { keyword: entity, start: offset } of records) {
    if (catalog.entities.has(entity) || OPTIONAL_RECORDS.includes(entity) || entity.startsWith("!")) continue;
    const message = `ISO 10303-21 has no header record ${entity}`;
    faults.push({ kind: "header", severity: "warning", code: "irregular", id: null, entity, offset, message });
  }
  const header = Object.freeze(fields) as unknown as Header;
  return { header, headerLiterals: inexactLiteralsIn(spans, decoder.tokens, strings) };
}

/** Every string of a statement, whatever its shape. */
export function stringsIn(
  { start, end }: Pick<HeaderRecord, "start" | "end">,
  tokens: Tokens,
  strings: StringDecoder,
): string[] {
  const found: string[] = [];
  for (let token = tokens.open(start, end); token !== "end"; token = tokens.next()) {
    if (token === "string") found.push(strings.decode(tokens.bytes, tokens.start + 1, tokens.end - 1, tokens.quoting));
  }
  return found;
}
