import type { Member } from "../schema/layout.js";
import { describeValue } from "./admit.js";
import { valuesOf, type Instance } from "./instance.js";
import { Role, inFileOrder } from "./inverse-index.js";
import type { Mentions } from "./record-source.js";
import type { Store, Watcher } from "./store.js";

/** A reference that no edit can take away, because it is in text that was not read. */
export interface UnreadReferrer {
  /** Absent where the text belongs to no record. */
  readonly id: number | undefined;
  /** Absent where the text belongs to no instance. */
  readonly instance: Instance | undefined;
  readonly description: string;
}

const indexes = /* @__PURE__ */ new WeakMap<Store, ReferrerIndex>();

/** The first call for a model takes a pass over its file. */
export function referrerIndexOf(store: Store): ReferrerIndex {
  const index = indexes.get(store) ?? new ReferrerIndex(store);
  indexes.set(store, index);
  return index;
}

/**
 * Who refers to an instance through any attribute. The file's text answers for the records that are unchanged, so that
 * none has to be decoded; values answer for those that were created or edited.
 */
export class ReferrerIndex implements Watcher {
  readonly #store: Store;
  readonly #mentions: Mentions | undefined;
  /** By the attribute's key. */
  readonly #roles = new Map<string, Role>();
  /** The instances from the file whose values answer. */
  readonly #followed = new Set<Instance>();

  constructor(store: Store) {
    this.#store = store;
    this.#mentions = store.source?.indexMentions();
    for (const instance of store.edited.keys()) this.#follow(instance);
    for (let row = store.source?.count ?? 0; row < store.rows.count; row++) {
      const created = store.at(row);
      if (created !== undefined) this.#link(created);
    }
    store.watchers.push(this);
  }

  update(instance: Instance, member: Member, lost: unknown, gained: unknown): void {
    if (this.#store.edited.has(instance) && !this.#followed.has(instance)) this.#follow(instance);
    const role = this.#role(member);
    role.unlink(instance, lost);
    role.link(instance, gained);
  }

  /** Each once, in file order. */
  instances(target: Instance): readonly Instance[] {
    const found = new Set<Instance>();
    for (const row of this.#mentions?.rows(target.$row) ?? []) {
      const referrer = this.#store.at(row);
      if (referrer && (!this.#followed.has(referrer) || this.#hasUnread(referrer, target))) found.add(referrer);
    }
    for (const role of this.#roles.values()) for (const referrer of role.read(target)) found.add(referrer);
    return inFileOrder([...found]);
  }

  unread(target: Instance): UnreadReferrer[] {
    const store = this.#store;
    const found: UnreadReferrer[] = [];
    for (const row of this.#mentions?.rows(target.$row) ?? []) {
      const instance = store.at(row);
      if (instance ? !this.#hasUnread(instance, target) : store.removed.has(row)) continue;
      const name = instance
        ? `an unread part of ${describeValue(instance)}`
        : `the opaque record #${store.rows.ids[row] ?? 0}`;
      found.push({ id: store.rows.ids[row], instance, description: `${name} on line ${store.line(row) ?? 0}` });
    }
    const line = this.#mentions?.strayLine(target.$row);
    if (line !== undefined)
      found.push({ id: undefined, instance: undefined, description: `unread text on line ${line}` });
    return found;
  }

  /** The line of a later record with the instance's id. */
  repeatLine({ $row }: Instance): number | undefined {
    return this.#mentions?.repeatLine($row);
  }

  #hasUnread(referrer: Instance, { $id }: Instance): boolean {
    const changes = this.#store.edited.get(referrer);
    return this.#mentions?.unreadPositions(referrer, $id).some((at) => changes?.[at] !== "assigned") === true;
  }

  #follow(instance: Instance): void {
    this.#followed.add(instance);
    this.#link(instance);
  }

  #link(instance: Instance): void {
    for (const slot of instance.$kind.layout.slots) this.#role(slot).link(instance, valuesOf(instance)[slot.position]);
  }

  #role({ key, owner }: Member): Role {
    let role = this.#roles.get(key);
    if (role === undefined) this.#roles.set(key, (role = new Role(owner)));
    return role;
  }
}
