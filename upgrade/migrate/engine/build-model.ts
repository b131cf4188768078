import { isAggregate } from "../../../templates/model/instance.js";
import { Store } from "../../../templates/model/store.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { WorkingDraft } from "./draft.js";
import { show } from "./fields.js";
import type { Workspace } from "./workspace.js";

/** Makes the newer model of the drafts that are carried, without their references to those that are not. */
export function buildModel({ drafts, store: older, to: { binding } }: Workspace): Store {
  const schemaIdentifiers = Object.freeze([binding.catalog.schema.name]);
  const store = new Store(binding, Object.freeze({ ...older.header, schemaIdentifiers }));
  const carried = drafts.filter(({ ending }) => ending === undefined);
  store.rows.reserve(carried.length);
  for (const draft of carried) draft.result = store.at(store.append(draft.id, binding.kind(draft.entity).code));
  for (const draft of carried) {
    const { result, values = [] } = draft;
    if (result === undefined) continue;
    const { layout, slotTypes } = result.$kind;
    for (const { name, position } of layout.slots) {
      values[position] = resolve(values[position], slotTypes[position], draft, name);
    }
    result.$values = values;
  }
  return store;
}

function resolve(value: unknown, type: ValueType | undefined, holder: WorkingDraft, attribute: string): unknown {
  if (value instanceof WorkingDraft) {
    if (value.result === undefined) holder.note("dropped", `${value.toString()} is not carried`, attribute);
    return value.result;
  }
  // A frozen aggregate is the older model's own, which holds no reference.
  if (!isAggregate(value) || Object.isFrozen(value) || type?.kind !== "aggregate") return value;
  const items = value.map((item) => resolve(item, type.element, holder, attribute));
  if (!items.includes(undefined)) return Object.freeze(items);
  const rest = items.filter((item) => item !== undefined);
  if (rest.length >= type.min) return Object.freeze(rest);
  if (rest.length > 0) holder.note("dropped", `too few items are left: ${show(rest)}`, attribute);
  return undefined;
}
