import type { Header } from "../model/header.js";
import { isAggregate } from "../model/instance.js";
import { Catalog } from "../schema/catalog.js";
import type { FileFault } from "./faults.js";
import { headerSchema } from "./header-schema.js";
import type { HeaderRecord, HeaderSection } from "./header-section.js";
import { decodeRecord } from "./record-decoder.js";
import type { StringDecoder } from "./strings.js";
import { Tokens } from "./tokens.js";
import { ValueDecoder } from "./value-decoder.js";

export function decodeHeader(
  bytes: Uint8Array,
  { records, start }: HeaderSection,
  strings: StringDecoder,
  faults: FileFault[],
): Header {
  const catalog = Catalog.of(headerSchema);
  const decoder = new ValueDecoder(new Tokens(bytes), strings, catalog, () => undefined);
  const read = (entity: string): unknown[] => {
    const [record, ...repeats] = records.filter(({ keyword }) => keyword === entity);
    const about = { kind: "header", severity: "error", id: null, entity } as const;
    for (const { start: offset } of repeats) faults.push({ ...about, offset, message: `${entity} is given again` });
    if (record === undefined) {
      faults.push({ ...about, offset: start, message: `the header has no ${entity}` });
      return [];
    }
    const layout = catalog.layout(entity);
    const slotTypes = layout.slots.map(({ type }) => catalog.valueType(type));
    const values = decodeRecord(decoder, { layout, slotTypes }, record.start, record.end);
    for (const slot of layout.slots) {
      const value = values[slot.position];
      decoder.faults.enter(slot);
      if (isAggregate(value) && value.length === 0)
        decoder.faults.error("header", "takes at least one string, found ()");
    }
    for (const { severity, message, slot } of decoder.faults.list) {
      faults.push({ ...about, severity, offset: record.start, message, ...(slot && { attribute: slot.name }) });
    }
    return values;
  };
  const [description, implementationLevel] = read("FILE_DESCRIPTION");
  const [name, timeStamp, author, organization, preprocessor, system, authorization] = read("FILE_NAME");
  read("FILE_SCHEMA");
  const schemaRecord = records.find(({ keyword }) => keyword === "FILE_SCHEMA");
  return Object.freeze({
    description: list(description),
    implementationLevel: text(implementationLevel),
    name: text(name),
    timeStamp: text(timeStamp),
    author: list(author),
    organization: list(organization),
    preprocessorVersion: text(preprocessor),
    originatingSystem: text(system),
    authorization: text(authorization),
    schemaIdentifiers: list(schemaRecord && stringsIn(schemaRecord, decoder.tokens, strings)),
  });
}

/** The schema decides how all else is read, so its name is taken even from a record of the wrong shape. */
function stringsIn({ start, end }: HeaderRecord, tokens: Tokens, strings: StringDecoder): string[] {
  const found: string[] = [];
  for (let token = tokens.open(start, end); token !== "end"; token = tokens.next()) {
    if (token === "string") found.push(strings.decode(tokens.bytes, tokens.start + 1, tokens.end - 1, tokens.quoting));
  }
  return found;
}

function text(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function list(value: unknown): readonly string[] {
  return Object.freeze(isAggregate(value) ? value.filter((item) => typeof item === "string") : []);
}
