import { isAggregate, isTagged } from "../../../templates/model/instance.js";
import { WorkingDraft } from "./draft.js";
import { settle } from "./settle.js";
import type { Workspace } from "./workspace.js";

/** A required attribute, and how many more of its references it can lose. */
interface Need {
  readonly holder: WorkingDraft;
  readonly attribute: string;
  spare: number;
}

/** By the instance that is needed. */
type Needs = Map<WorkingDraft, Need[]>;

/** Drops each instance that is left without a required value, by a work list: chains may be of any length. */
export function cascadeDrops(workspace: Workspace): void {
  const drafts = [...workspace.drafts()];
  const gone = drafts.filter(({ ending }) => ending !== undefined);
  if (gone.length === 0) return;
  const needs: Needs = new Map();
  for (const holder of drafts) addNeeds(holder, needs, workspace);
  const drop = (draft: WorkingDraft, reason: string): void => {
    if (draft.ending !== undefined) return;
    draft.drop(reason);
    gone.push(draft);
  };
  for (const target of gone) {
    for (const holder of workspace.reopenReferrers(target)) {
      if (holder.ending !== undefined || holder.values !== undefined) continue;
      settle(holder, workspace);
      addNeeds(holder, needs, workspace);
    }
    const cause = `${target.toString()}, which is not carried`;
    for (const need of needs.get(target)?.sort((a, b) => a.holder.row - b.holder.row) ?? []) {
      if (--need.spare < 0) drop(need.holder, `its ${need.attribute} is required, and needs ${cause}`);
    }
    if (target.ending?.how === "dropped") for (const part of target.created ?? []) drop(part, `it was for ${cause}`);
  }
}

function addNeeds(holder: WorkingDraft, needs: Needs, { to: { binding } }: Workspace): void {
  const { values, ending } = holder;
  if (values === undefined || ending !== undefined) return;
  const add = (value: unknown, need: Need): void => {
    if (value instanceof WorkingDraft && needs.get(value)?.push(need) === undefined) needs.set(value, [need]);
  };
  const { layout, slotTypes } = binding.kind(holder.entity);
  for (const { name: attribute, position, optional } of layout.slots) {
    const held = values[position];
    if (optional || typeof held !== "object") continue;
    const [value, type] = isTagged(held)
      ? [held.value, binding.catalog.valueType(held.$type)]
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
