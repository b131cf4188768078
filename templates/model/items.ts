import type { Member } from "../schema/layout.js";
import type { AggregateType } from "../schema/value-type.js";
import { admit, describeValue, requireMember, requireSize } from "./admit.js";
import { replace, storedMember } from "./edit.js";
import { GrowingList, keyOf } from "./growing-list.js";
import type { Instance } from "./instance.js";
import type { Change, Store } from "./store.js";

interface AggregateAttribute {
  readonly instance: Instance;
  readonly member: Member;
  readonly type: AggregateType;
  /** Its name in an error. */
  readonly place: string;
  /** Absent while the attribute is unset. */
  readonly list: GrowingList | undefined;
}

export function add(store: Store, entity: unknown, name: string, given: readonly unknown[]): void {
  const { instance, member, type, place, list } = aggregateAttribute(store, entity, name);
  let items = given.map((item) => admit(item, type.element, store, place));
  if (type.reference.kind === "SET") {
    const distinct = new Map(items.map((item) => [keyOf(item), item]));
    items = [...distinct].flatMap(([key, item]) => (list?.count(key) ? [] : [item]));
  }
  if (items.length === 0) return;
  if (list === undefined) {
    requireSize(items.length, type, place);
    replace(store, instance, member, Object.freeze(items));
    return;
  }
  // A file's aggregate that is too short may stay so: it is on its way to its bounds.
  if (list.size + items.length > type.max) requireSize(list.size + items.length, type, place);
  for (const item of items) list.append(item);
  store.changed(instance, member, undefined, items, changeOf(list));
}

export function discard(store: Store, entity: unknown, name: string, given: readonly unknown[]): void {
  const { instance, member, type, place, list } = aggregateAttribute(store, entity, name);
  const keys = new Set(given.map((item) => keyOf(admit(item, type.element, store, place))));
  let count = 0;
  for (const key of keys) count += list?.count(key) ?? 0;
  if (list === undefined || count === 0) return;
  const size = list.size - count;
  if (size >= type.min) takeOut(store, instance, member, list, keys);
  else if (size === 0 && member.optional) replace(store, instance, member, undefined);
  else requireSize(size, type, place);
}

/** Unchecked. */
export function takeOut(store: Store, owner: Instance, member: Member, list: GrowingList, keys: Set<unknown>): void {
  store.changed(owner, member, list.discard(keys), undefined, changeOf(list));
}

/** What could not be read is not unset: the items can only be changed where a save keeps it. */
export function isAmendable(store: Store, owner: Instance, { position }: Member): boolean {
  if (GrowingList.at(owner, position) !== undefined || store.edited.get(owner)?.[position] !== undefined) return true;
  return store.source?.canAmend(owner, position) ?? true;
}

function changeOf({ unread }: GrowingList): Change {
  return unread > 0 ? "amended" : "assigned";
}

function aggregateAttribute(store: Store, instance: unknown, name: string): AggregateAttribute {
  const subject = describeValue(instance);
  const place = `${subject}.${name}`;
  requireMember(instance, store, place);
  const member = storedMember(instance.$kind.layout, name, subject);
  const type = instance.$kind.slotTypes[member.position];
  if (type?.kind !== "aggregate") throw new TypeError(`${place} is not an aggregate; assign it instead`);
  if (!isAmendable(store, instance, member)) {
    const reason = `on line ${store.line(instance.$row) ?? 0} could not be read, and would be lost`;
    throw new Error(`${place} ${reason}. See model.problems, and assign the whole attribute instead.`);
  }
  return { instance, member, type, place, list: GrowingList.open(instance, member.position) };
}
