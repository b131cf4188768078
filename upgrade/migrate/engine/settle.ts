import type { Member } from "../../../templates/schema/layout.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { whyNotInstantiable } from "./check-mappings.js";
import type { WorkingDraft } from "./draft.js";
import { replaceVanishedItems } from "./enumerations.js";
import { show } from "./fields.js";
import { Fitting } from "./fitting.js";
import type { Workspace } from "./workspace.js";

export function endWithoutCounterpart(draft: WorkingDraft, { tables, to }: Workspace): void {
  const reason = draft.ending === undefined ? whyNotInstantiable(draft.entity, to) : undefined;
  if (reason === undefined) return;
  const whole = tables.rowsFor(draft.entity).findLast(({ partOf }) => partOf !== undefined)?.partOf;
  draft.drop(`${reason}, and ${whole === undefined ? "no mapping gives it another" : `no ${whole} carries this one`}`);
}

/** Lays a draft's values out as the newer release wants them, by name. */
export function settle(draft: WorkingDraft, workspace: Workspace): void {
  const kind = workspace.to.binding.kind(draft.entity);
  replaceVanishedItems(draft, kind, workspace);
  const values = kind.layout.slots.map((slot) => {
    const type = kind.slotTypes[slot.position];
    return slot.derivation !== undefined || type === undefined ? undefined : settleSlot(draft, slot, type, workspace);
  });
  dropLeftovers(draft, workspace);
  draft.settle(values);
}

function settleSlot(draft: WorkingDraft, { name, optional }: Member, type: ValueType, workspace: Workspace): unknown {
  const field = draft.fields.get(name);
  draft.fields.delete(name);
  const { title } = workspace.to;
  if (field?.value !== undefined) {
    const value = new Fitting(workspace, draft, field.formerName ?? name).fit(field.value, field.type, type);
    if (value === undefined && !optional) draft.drop(`${title} requires ${name}: ${draft.notes?.at(-1)?.reason ?? ""}`);
    return value;
  }
  if (optional || field?.wasRequired) return undefined;
  if (type.kind === "enumeration" && type.items.has("NOTDEFINED")) {
    draft.note("filled", `${title} requires it, so it is NOTDEFINED`, name);
    return "NOTDEFINED";
  }
  draft.drop(`${title} requires ${name}, and nothing in the model gives it`);
  return undefined;
}

/** Reports the values that no attribute and no mapping has taken. */
export function dropLeftovers(draft: WorkingDraft, { to }: Workspace): void {
  for (const [name, { value, type, formerName = name }] of draft.fields) {
    if (value === undefined) continue;
    const lack =
      draft.ending?.how === "merged" ? `${to.title} has no place` : `${draft.entity} has no ${name} in ${to.title}`;
    if (type?.kind === "enumeration" && value === "NOTDEFINED") {
      draft.note("converted", `${lack}, and NOTDEFINED says nothing`, formerName);
    } else draft.note("dropped", `${lack} for ${show(value)}`, formerName);
  }
}
