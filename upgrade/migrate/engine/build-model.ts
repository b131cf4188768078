import type { Binding } from "../../../templates/index.js";
import { isAggregate, isTagged } from "../../../templates/model/instance.js";
import { Store } from "../../../templates/model/store.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { WorkingDraft } from "./draft.js";
import { show } from "./fields.js";
import type { Workspace } from "./workspace.js";

interface Slot {
  readonly holder: WorkingDraft;
  readonly attribute: string;
  readonly catalog: Binding["catalog"];
}

/** Makes the newer model of the drafts that are carried, without their references to those that are not. */
export function buildModel({ drafts, store: older, to: { binding } }: Workspace): Store {
  const { catalog } = binding;
  const schemaIdentifiers = Object.freeze([catalog.schema.name]);
  const store = new Store(binding, Object.freeze({ ...older.header, schemaIdentifiers }));
  const carried = drafts.filter(({ ending }) => ending === undefined);
  store.rows.reserve(carried.length);
  for (const draft of carried) draft.result = store.at(store.append(draft.id, binding.kind(draft.entity).code));
  for (const draft of carried) {
    const { result, values = [] } = draft;
    if (result === undefined) continue;
    const { layout, slotTypes } = result.$kind;
    for (const { name: attribute, position } of layout.slots) {
      values[position] = resolve(values[position], slotTypes[position], { holder: draft, attribute, catalog });
    }
    result.$values = values;
  }
  return store;
}

function resolve(value: unknown, type: ValueType | undefined, place: Slot): unknown {
  const { holder, attribute, catalog } = place;
  if (value instanceof WorkingDraft) {
    if (value.result === undefined) holder.note("dropped", `${value.toString()} is not carried`, attribute);
    return value.result;
  }
  // Fitting leaves frozen only what holds no reference.
  if (Object.isFrozen(value)) return value;
  if (isTagged(value)) {
    const inner = resolve(value.value, catalog.valueType(value.$type), place);
    return inner && Object.freeze({ $type: value.$type, value: inner });
  }
  if (!isAggregate(value) || type?.kind !== "aggregate") return value;
  const items = value.map((item) => resolve(item, type.element, place));
  if (!items.includes(undefined)) return Object.freeze(items);
  const rest = items.filter((item) => item !== undefined);
  if (rest.length >= type.min) return Object.freeze(rest);
  if (rest.length > 0) holder.note("dropped", `too few items are left: ${show(rest)}`, attribute);
  return undefined;
}
