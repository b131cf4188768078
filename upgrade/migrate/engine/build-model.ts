import { isAggregate, isTagged } from "../../../templates/model/instance.js";
import { Store } from "../../../templates/model/store.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { CarriedSource } from "./carried-source.js";
import { WorkingDraft } from "./draft.js";
import { show } from "./fields.js";
import type { Workspace } from "./workspace.js";

interface Slot {
  readonly holder: WorkingDraft;
  readonly attribute: string;
  readonly store: Store;
}

/** Makes the newer model. A settled draft gives its values, and the original file those of every other instance. */
export function buildModel(workspace: Workspace): Store {
  const {
    store: older,
    survey: { file },
    to: { binding },
  } = workspace;
  const schemaIdentifiers = Object.freeze([binding.catalog.schema.name]);
  const store = new Store(binding, Object.freeze({ ...older.header, schemaIdentifiers }));
  const codes = codesByRow(workspace);
  store.rows.reserve(codes.length);
  for (let row = 0; row < older.rows.count; row++) store.append(older.rows.ids[row] ?? 0, codes[row] ?? 0);
  for (const { id, row } of workspace.created) store.append(id, codes[row] ?? 0);
  store.source = file && new CarriedSource(file, store);
  for (const draft of workspace.drafts()) build(draft, store);
  return store;
}

/** Each row's `EntityKind.code` in the newer release, or 0 where its instance is not carried. */
function codesByRow(workspace: Workspace): Uint16Array {
  const {
    store: { rows, binding },
    to,
    created,
  } = workspace;
  const codes = new Uint16Array(rows.count + created.length);
  const namesakes = binding.kinds.map((kind) =>
    kind && to.binding.catalog.entities.has(kind.layout.name) ? to.binding.kind(kind.layout.name).code : 0,
  );
  for (let row = 0; row < rows.count; row++) codes[row] = namesakes[rows.codes[row] ?? 0] ?? 0;
  for (const { row, entity, ending, values } of workspace.drafts()) {
    if (ending !== undefined) codes[row] = 0;
    else if (values !== undefined) codes[row] = to.binding.kind(entity).code;
  }
  return codes;
}

/** Gives an instance its draft's values, without their references to what is not carried. */
function build(draft: WorkingDraft, store: Store): void {
  const { row, values } = draft;
  const result = values && store.at(row);
  if (values === undefined || result === undefined) return;
  const { layout, slotTypes } = result.$kind;
  for (const { name: attribute, position } of layout.slots) {
    values[position] = resolve(values[position], slotTypes[position], { holder: draft, attribute, store });
  }
  result.$values = values;
  draft.result = result;
  if (row < (store.source?.count ?? 0)) store.edited.set(result, []);
}

function resolve(value: unknown, type: ValueType | undefined, place: Slot): unknown {
  const { holder, attribute, store } = place;
  if (value instanceof WorkingDraft) {
    const target = store.at(value.row);
    if (target === undefined) holder.note("dropped", `${value.toString()} is not carried`, attribute);
    return target;
  }
  // Fitting leaves frozen only what holds no reference.
  if (Object.isFrozen(value)) return value;
  if (isTagged(value)) {
    const inner = resolve(value.value, store.binding.catalog.valueType(value.$type), place);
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
