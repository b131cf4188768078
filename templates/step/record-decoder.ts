import { defer } from "../model/deferred-list.js";
import type { Layout, Member } from "../schema/layout.js";
import type { ValueType } from "../schema/value-type.js";
import type { ValueDecoder } from "./value-decoder.js";

/** What decoding needs of an entity. */
export interface RecordShape {
  readonly layout: Layout;
  readonly slotTypes: readonly ValueType[];
}

/** Where an attribute stands in a record: from its first token to the separator after it. */
export interface AttributeSpan {
  /** Absent for a surplus attribute. */
  readonly slot: Member | undefined;
  readonly start: number;
  readonly end: number;
  /** Whether it is broken in a way that may have moved the commas after it, or is likely to have been moved so. */
  isDerailed: boolean;
}

/**
 * The values, by position, of the record from `start` to `end`. It starts with `#id=`, or in a header with its keyword.
 * What is wrong with it is left in `decoder.faults`, and where its attributes are in `spans`.
 */
export function decodeRecord(
  decoder: ValueDecoder,
  shape: RecordShape,
  start: number,
  end: number,
  spans?: AttributeSpan[],
): unknown[] {
  const { tokens, faults } = decoder;
  const { name, slots } = shape.layout;
  const values = new Array<unknown>(slots.length);
  faults.reset();
  if (tokens.open(start, end) === "id") {
    tokens.next();
    tokens.next();
  }
  const isClosed = tokens.is("(")
    ? readParts(decoder, shape, values, spans)
    : readPart(decoder, shape, name, slots, values, spans);
  if (!isClosed) faults.error("syntax", `the record lacks a closing bracket before ${tokens.text()}`);
  else if (!tokens.is(";")) {
    const code = tokens.is("end") ? "missing" : "unread";
    faults.error("syntax", `expected ; after the attributes, found ${tokens.text()}`, code);
  } else if (tokens.next() !== "end") faults.error("syntax", `${tokens.text()} follows the record and is not read`);
  return values;
}

/** A complex instance: each entity of the lineage with its own attributes (ISO 10303-21, 11.2.5.3). */
function readParts(decoder: ValueDecoder, shape: RecordShape, values: unknown[], spans?: AttributeSpan[]): boolean {
  const { tokens } = decoder;
  const { lineage, slots } = shape.layout;
  tokens.next();
  while (tokens.is("keyword")) {
    const keyword = tokens.name();
    const part = [...lineage].find((entity) => entity.toUpperCase() === keyword) ?? keyword;
    const own = slots.filter(({ owner }) => owner === part);
    if (!readPart(decoder, shape, part, own, values, spans)) return false;
  }
  if (!tokens.is(")")) return false;
  tokens.next();
  return true;
}

/** Reads from a keyword to the token after its parameters. False where their closing bracket is missing. */
function readPart(
  decoder: ValueDecoder,
  { layout, slotTypes }: RecordShape,
  entity: string,
  slots: readonly Member[],
  values: unknown[],
  spans?: AttributeSpan[],
): boolean {
  const { tokens, faults } = decoder;
  if (tokens.next() !== "(") return false;
  let count = 0;
  let trusted = 0;
  const { derailments } = decoder;
  for (let more = tokens.next() !== ")"; more; more = tokens.skipComma()) {
    const slot = slots[count++];
    const type = slot && slotTypes[slot.position];
    const { start } = tokens;
    const before = decoder.derailments;
    if (slot === undefined || type === undefined) tokens.skipValue();
    else {
      const list = slot.derivation === undefined ? decoder.readDeferred(type) : undefined;
      if (list !== undefined) defer(values, slot.position, list);
      else values[slot.position] = readAttribute(decoder, slot, type);
    }
    if (decoder.derailments === derailments) trusted = count;
    spans?.push({ slot, start, end: tokens.start, isDerailed: decoder.derailments > before });
  }
  faults.enter(undefined);
  const isClosed = tokens.is(")");
  if (layout.descriptor.opaque ? count < slots.length : count !== slots.length) {
    // With the count wrong as well, the values after a broken one are likely to be in the wrong places.
    for (const slot of slots.slice(trusted)) values[slot.position] = undefined;
    for (const span of spans?.slice(spans.length - count + trusted) ?? []) span.isDerailed = true;
    const attributes = slots.length === 1 ? "1 attribute" : `${slots.length} attributes`;
    const code = count < slots.length ? "missing" : "unread";
    if (isClosed) faults.error("attribute", `${entity} takes ${attributes}, found ${count}`, code);
  }
  if (isClosed) tokens.next();
  return isClosed;
}

function readAttribute(decoder: ValueDecoder, slot: Member, type: ValueType): unknown {
  const { tokens, faults } = decoder;
  const { token } = tokens;
  faults.enter(slot);
  if (slot.derivation !== undefined) {
    if (token !== "*" && token !== "end")
      faults.error(
        "attribute",
        `is derived and must be *, found ${tokens.text()}`,
        token === "$" ? "missing" : "unread",
      );
  } else if (token === "*")
    faults.error("attribute", "is not derived, so it cannot be *; an unset value is $", "missing");
  else if (token !== "$") return decoder.read(type, 0);
  else if (!slot.optional) faults.error("attribute", "is required, found $", "missing");
  if (token === "$" || token === "*") decoder.skipMark();
  else tokens.skipValue();
  return undefined;
}
