import { isAggregate, isTagged } from "../../../templates/model/instance.js";
import { WorkingDraft } from "./draft.js";
import type { Workspace } from "./workspace.js";

/** A required attribute, and how many more of its references it can lose. */
interface Need {
  readonly holder: WorkingDraft;
  readonly attribute: string;
  spare: number;
}

/** Drops each instance that is left without a required value, by a work list: chains may be of any length. */
export function cascadeDrops(workspace: Workspace): void {
  const gone = workspace.drafts.filter(({ ending }) => ending !== undefined);
  if (gone.length === 0) return;
  const needs = needsByTarget(workspace);
  const drop = (draft: WorkingDraft, reason: string): void => {
    if (draft.ending !== undefined) return;
    draft.drop(reason);
    gone.push(draft);
  };
  for (const target of gone) {
    const cause = `${target.toString()}, which is not carried`;
    for (const need of needs.get(target) ?? []) {
      if (--need.spare < 0) drop(need.holder, `its ${need.attribute} is required, and needs ${cause}`);
    }
    if (target.ending?.how === "dropped") for (const part of target.created ?? []) drop(part, `it was for ${cause}`);
  }
}

function needsByTarget({ drafts, to }: Workspace): Map<WorkingDraft, Need[]> {
  const needs = new Map<WorkingDraft, Need[]>();
  const add = (value: unknown, need: Need): void => {
    if (!(value instanceof WorkingDraft)) return;
    const known = needs.get(value);
    if (known === undefined) needs.set(value, [need]);
    else known.push(need);
  };
  for (const holder of drafts) {
    if (holder.ending !== undefined) continue;
    const { layout, slotTypes } = to.binding.kind(holder.entity);
    for (const { name: attribute, position, optional } of layout.slots) {
      const held = holder.values?.[position];
      if (optional || typeof held !== "object") continue;
      const [value, type] = isTagged(held)
        ? [held.value, to.binding.catalog.valueType(held.$type)]
        : [held, slotTypes[position]];
      if (!isAggregate(value) || type?.kind !== "aggregate") add(value, { holder, attribute, spare: 0 });
      else {
        // A grid of references has no use without one of them.
        const isGrid = type.element.kind === "aggregate";
        const need = { holder, attribute, spare: isGrid ? 0 : value.length - type.min };
        for (const item of isGrid ? value.flat() : value) add(item, need);
      }
    }
  }
  return needs;
}
