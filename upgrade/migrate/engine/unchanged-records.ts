import type { EntityKind } from "../../../templates/model/entity-kind.js";
import type { Store } from "../../../templates/model/store.js";
import type { Member } from "../../../templates/schema/layout.js";
import { whyNotInstantiable } from "./check-mappings.js";
import type { OriginalFile } from "./original-file.js";
import { forEachRow, type Progress } from "./progress.js";
import type { Tables } from "./tables.js";
import { ALWAYS, NEVER, ValueTests, type ValueTest } from "./value-tests.js";

interface SlotTest {
  readonly position: number;
  readonly mayBeUnset: boolean;
  readonly stays: ValueTest;
}

/** What the records of an entity must pass. With no test all of them do, unread, and with `undefined` none does. */
type RecordTests = readonly SlotTest[] | undefined;

/**
 * By row: 1 where the file's record is a record of the newer release as it stands, with nothing to report. What a row's
 * functions do to it, and what becomes of the instances that it refers to, shows only later.
 */
export function findUnchanged(store: Store, file: OriginalFile, tables: Tables, progress: Progress): Uint8Array {
  const { rows, binding, edited, source } = store;
  const valueTests = new ValueTests(tables);
  const testsByCode = binding.kinds.map((kind) => kind && recordTests(kind, tables, valueTests));
  const kindAt = (row: number): EntityKind | undefined => binding.kinds[rows.codes[row] ?? 0];
  const read = file.reader(binding, (id) => kindAt(rows.find(id)));
  // An earlier step has left only regular records unedited.
  const isFirstStep = source === file.source;
  const unchanged = new Uint8Array(file.source.count).fill(1);
  for (const { $row } of edited.keys()) unchanged[$row] = 0;

  const isUnchanged = (row: number): boolean => {
    const kind = kindAt(row);
    const tests = kind && testsByCode[kind.code];
    if (kind === undefined || tests === undefined || (isFirstStep && !file.isRegular(row))) return false;
    return tests.length === 0 || passes(read(row, kind), tests);
  };
  forEachRow(unchanged.length, progress, (row) => {
    if (unchanged[row] === 1 && !isUnchanged(row)) unchanged[row] = 0;
  });
  return unchanged;
}

function passes(values: readonly unknown[], tests: readonly SlotTest[]): boolean {
  return tests.every(({ position, mayBeUnset, stays }) => {
    const value = values[position];
    return value === undefined ? mayBeUnset : stays(value);
  });
}

function recordTests({ layout, slotTypes }: EntityKind, tables: Tables, valueTests: ValueTests): RecordTests {
  const { to } = tables.step;
  if (whyNotInstantiable(layout.name, to) !== undefined) return undefined;
  const { catalog } = to.binding;
  const { slots } = catalog.layout(layout.name);
  if (!slots.slice(layout.slots.length).every((added) => added.optional && !isDerived(added))) return undefined;
  const moved = tables.rowsFor(layout.name).flatMap(({ rename = {}, keep = [] }) => [...Object.keys(rename), ...keep]);
  const tests: SlotTest[] = [];
  for (const former of layout.slots) {
    const { position, name } = former;
    const [slot, type] = [slots[position], slotTypes[position]];
    if (slot === undefined || type === undefined || isDerived(slot) !== isDerived(former)) return undefined;
    if (isDerived(slot)) continue;
    const keepsPlace = slot.name === name && !moved.includes(name);
    const stays = keepsPlace ? valueTests.between(type, catalog.valueType(slot.type)) : NEVER;
    if (stays !== ALWAYS || (former.optional && !slot.optional))
      tests.push({ position, mayBeUnset: slot.optional, stays });
  }
  return tests;
}

function isDerived({ derivation }: Member): boolean {
  return derivation !== undefined;
}
