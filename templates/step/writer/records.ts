import { keyOf } from "../../model/growing-list.js";
import { isAggregate, valuesOf, type Instance } from "../../model/instance.js";
import type { Change } from "../../model/store.js";
import type { Member } from "../../schema/layout.js";
import type { AttributeSpan } from "../record-decoder.js";
import type { StepSource } from "../source.js";
import { withCommas, type Piece, type Range } from "./pieces.js";
import { RecordText } from "./record-text.js";
import { printAttribute, printHead, printRecord, printValue } from "./values.js";

export function rangeOf({ index }: StepSource, row: number): Range {
  return { start: index.starts[row] ?? 0, end: index.ends[row] ?? 0 };
}

/** A record of the file with its changes. With `normalize`, every attribute that was read whole is printed anew too. */
export function rewriteRecord(
  source: StepSource,
  instance: Instance,
  changes: readonly (Change | undefined)[],
  normalize: boolean,
): Iterable<Piece> {
  const { slots, descriptor } = instance.$kind.layout;
  const spans: AttributeSpan[] = [];
  const original = source.decode(instance, spans);
  const faults = source.decoder.faults.list.slice();
  const errors = faults.filter(({ severity }) => severity === "error");
  const values = changes.length === 0 ? original : valuesOf(instance);
  if (normalize && errors.length === 0 && !descriptor.opaque) return [printRecord(instance, values)];

  const range = rangeOf(source, instance.$row);
  const text = new RecordText(source.decoder.tokens, range, spans, faults, source.file.scanner.openCommentStart);
  if (changes.length === 0 && !text.isSound) return [range];
  const literals = source.inexactLiterals(instance);
  const print = (slot: Member): string => printAttribute(instance, slot, values[slot.position], literals);
  const printed = new Map<Member, readonly Piece[]>();
  for (const slot of slots) {
    const change = changes[slot.position];
    const span = text.spanOf(slot);
    const isNormalized = normalize && text.isSound && span && !errors.some((error) => error.slot === slot);
    const amended = change === "amended" && span && text.canKeep(span) && amendedList(source, instance, slot, span);
    if (change !== undefined || isNormalized) printed.set(slot, amended || [print(slot)]);
  }
  return text.with(printed, printHead(instance), slots, print);
}

/** An aggregate as it is now, with the file's items that could not be read still in their places. */
function amendedList({ decoder }: StepSource, owner: Instance, slot: Member, span: Range): Piece[] | undefined {
  const { tokens } = decoder;
  const { binding, slotTypes } = owner.$kind;
  const type = slotTypes[slot.position];
  const current = valuesOf(owner)[slot.position];
  if (type?.kind !== "aggregate" || !isAggregate(current) || tokens.open(span.start, span.end) !== "(")
    return undefined;
  const items: Piece[][] = [];
  let matched = 0;
  for (let more = tokens.next() !== ")"; more; more = tokens.skipComma()) {
    const { start } = tokens;
    const item = decoder.read(type.element, 0);
    const isKept = matched < current.length && keyOf(item) === keyOf(current[matched]);
    if (isKept) matched++;
    if (isKept || item === undefined) items.push([{ start, end: tokens.start }]);
  }
  for (const item of current.slice(matched)) items.push([printValue(item, type.element, binding.catalog)]);
  return ["(", ...withCommas(items), ")"];
}
