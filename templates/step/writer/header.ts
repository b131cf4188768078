import { headerField } from "../../model/header.js";
import { isAggregate } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { Catalog } from "../../schema/catalog.js";
import type { Member } from "../../schema/layout.js";
import { headerSchema } from "../header-schema.js";
import type { OpenedFile } from "../opened-file.js";
import { decodeRecord, type AttributeSpan } from "../record-decoder.js";
import { Tokens } from "../tokens.js";
import { ValueDecoder } from "../value-decoder.js";
import { keptTextOf } from "./kept-literals.js";
import { printString } from "./literals.js";
import { insertion, type Patch, type Piece } from "./pieces.js";
import { RecordText } from "./record-text.js";

type HeaderState = Pick<Store, "header" | "headerLiterals">;

/** The three records, each as a line. */
export function printHeader(model: HeaderState): string[] {
  return Object.keys(headerSchema.entities).map((entity) => printHeaderRecord(model, entity));
}

/** Sets the fields that differ from the file's. With `normalize`, each record without an error is printed anew. */
export function headerPatches(file: OpenedFile, model: HeaderState, newline: string, normalize: boolean): Patch[] {
  const { header } = model;
  const catalog = Catalog.of(headerSchema);
  const { records, recordsStart } = file.headerSection;
  const decoder = new ValueDecoder(new Tokens(file.input.bytes), file.strings, catalog, () => undefined);
  const print = (slot: Member): string => printField(model, slot);
  const patches: Patch[] = [];
  let next = recordsStart;
  for (const entity of catalog.entities.keys()) {
    const layout = catalog.layout(entity);
    const { slots } = layout;
    const changed = slots.filter(({ name }) => header[headerField(name)] !== file.header[headerField(name)]);
    const record = records.find(({ keyword }) => keyword === entity);
    if (record === undefined) {
      if (changed.length > 0) patches.push(insertion(next, [printHeaderRecord(model, entity), newline]));
      continue;
    }
    next = file.scanner.skipTrivia(record.end);
    const hasError = file.faults.some((fault) => fault.entity === entity && fault.severity === "error");
    if (normalize && !hasError) patches.push({ ...record, pieces: [printHeaderRecord(model, entity)] });
    else if (changed.length > 0) {
      const spans: AttributeSpan[] = [];
      const slotTypes = slots.map(({ type }) => catalog.valueType(type));
      decodeRecord(decoder, { layout, slotTypes }, record.start, record.end, spans);
      const text = new RecordText(decoder.tokens, record, spans, decoder.faults.list, file.scanner.openCommentStart);
      const changes = new Map<Member, Piece[]>(changed.map((slot) => [slot, [print(slot)]]));
      patches.push({ ...record, pieces: text.with(changes, `${entity}(`, slots, print) });
    }
  }
  return patches.sort((a, b) => a.start - b.start || a.end - b.end);
}

function printHeaderRecord(model: HeaderState, entity: string): string {
  const { slots } = Catalog.of(headerSchema).layout(entity);
  return `${entity}(${slots.map((slot) => printField(model, slot)).join()});`;
}

/** ISO 10303-21 wants an empty string where there is nothing to say. */
function printField({ header, headerLiterals }: HeaderState, { name }: Member): string {
  const value = header[headerField(name)] ?? "";
  const kept = keptTextOf(headerLiterals, name);
  const print = (text: string): string => kept?.(text) ?? printString(text);
  return isAggregate(value) ? `(${value.map(print).join() || "''"})` : print(value);
}
