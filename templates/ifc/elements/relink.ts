import { describeValue } from "../../model/admit.js";
import { create, storedMember } from "../../model/edit.js";
import { GrowingList } from "../../model/growing-list.js";
import { propertyOf, type Instance } from "../../model/instance.js";
import { add, discard, isAmendable } from "../../model/items.js";
import { referrerIndexOf } from "../../model/referrer-index.js";
import { remove } from "../../model/remove.js";
import type { Store } from "../../model/store.js";
import { ownerHistoryFor } from "../psets/owner-history.js";
import { requireAmendable } from "../psets/unread.js";
import { headedBy, memberships, type Relation } from "./relations.js";

/** An object's move to the relationship of `target`, or out of any. */
export interface Move {
  readonly store: Store;
  readonly relation: Relation;
  readonly object: Instance;
  readonly target: Instance | undefined;
  /** The caller's name in an error. */
  readonly place: string;
}

/** The relationships that the object has to leave, and whether it has one to join. */
export function stepsOf({ relation, object, target }: Move): { left: Instance[]; joins: boolean } {
  const present = memberships(object, relation);
  const kept = target && present.find((each) => propertyOf(each, relation.relating) === target);
  return { left: present.filter((each) => each !== kept), joins: target !== undefined && kept === undefined };
}

/** Asks the list, because reading the attribute after each change would make an array of all that are left. */
export function hasOthers(relationship: Instance, { relation, object }: Move): boolean {
  const { position } = storedMember(relationship.$kind.layout, relation.related, relationship.$type);
  const list = GrowingList.open(relationship, position);
  return list !== undefined && list.size > list.count(object);
}

/** All that can fail comes before the first change, except the first removal, which is atomic itself. */
export function relink(move: Move): void {
  const { store, relation, object, target } = move;
  const { left, joins } = stepsOf(move);
  const join = target && joins ? planJoin(move, target) : undefined;
  for (const relationship of left) requireAmendable(store, relationship, relation.related);
  const shared = left.filter((each) => hasOthers(each, move));
  const emptied = left.filter((each) => !shared.includes(each));
  for (const relationship of emptied.slice(1)) requireUnreferenced(relationship, move);

  for (const relationship of emptied) remove(store, referrerIndexOf(store), relationship, { detach: true });
  for (const relationship of shared) discard(store, relationship, relation.related, [object]);
  join?.();
}

function planJoin({ store, relation, object, place }: Move, target: Instance): () => void {
  const { entity, relating, related } = relation;
  const layout = store.binding.catalog.layout(entity);
  const list = storedMember(layout, related, entity);
  const existing = headedBy(target, relation).find((each) => isAmendable(store, each, list));
  if (existing !== undefined) {
    return () => {
      add(store, existing, related, [object]);
    };
  }
  const OwnerHistory = ownerHistoryFor(object);
  if (OwnerHistory === undefined && !storedMember(layout, "OwnerHistory", entity).optional)
    throw new Error(`${place}: a new ${entity} needs an IfcOwnerHistory in this release, and the model has none`);
  return () => create(store, entity, { OwnerHistory, [relating]: target, [related]: [object] });
}

function requireUnreferenced(relationship: Instance, { store, place }: Move): void {
  const index = referrerIndexOf(store);
  const isFree = index.instances(relationship).length + index.unread(relationship).length === 0;
  if (isFree && index.repeatLine(relationship) === undefined) return;
  throw new Error(`${place}: ${describeValue(relationship)} would be left empty, but other records have its id`);
}
