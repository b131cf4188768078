import type { Member } from "../../../templates/schema/layout.js";
import { whyNotInstantiable } from "./check-mappings.js";
import type { Tables } from "./tables.js";
import { ALWAYS, NEVER, type ValueTest, type ValueTests } from "./value-tests.js";

/** Whether a faultless record, given by its values, is a record of the newer release too, with nothing to report. */
export type RecordTest = (values: readonly unknown[]) => boolean;

interface SlotTest {
  readonly position: number;
  readonly mayBeUnset: boolean;
  readonly stays: ValueTest;
}

/** `undefined` where no record of the entity stays as it is. Optional attributes that are added at the end do no harm. */
export function recordTestOf(entity: string, tables: Tables, valueTests: ValueTests): RecordTest | undefined {
  const { from, to } = tables.step;
  if ([from, to].some((release) => whyNotInstantiable(entity, release) !== undefined)) return undefined;
  const [older, newer] = [from.binding.catalog, to.binding.catalog];
  const [formerSlots, slots] = [older.layout(entity).slots, newer.layout(entity).slots];
  if (!slots.slice(formerSlots.length).every((added) => added.optional && !isDerived(added))) return undefined;
  const moved = tables.rowsFor(entity).flatMap(({ rename = {}, keep = [] }) => [...Object.keys(rename), ...keep]);
  const tests: SlotTest[] = [];
  for (const former of formerSlots) {
    const { position, name } = former;
    const slot = slots[position];
    if (slot === undefined || isDerived(slot) !== isDerived(former)) return undefined;
    if (isDerived(slot)) continue;
    const keepsPlace = slot.name === name && !moved.includes(name);
    const stays = keepsPlace ? valueTests.between(older.valueType(former.type), newer.valueType(slot.type)) : NEVER;
    if (stays !== ALWAYS || (former.optional && !slot.optional))
      tests.push({ position, mayBeUnset: slot.optional, stays });
  }
  return (values) => {
    for (const { position, mayBeUnset, stays } of tests) {
      const value = values[position];
      if (value === undefined ? !mayBeUnset : !stays(value)) return false;
    }
    return true;
  };
}

function isDerived({ derivation }: Member): boolean {
  return derivation !== undefined;
}
