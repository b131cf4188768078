import { fingerprint } from "../../express/identity.js";
import { assign } from "../../model/edit.js";
import { propertyOf, type Instance } from "../../model/instance.js";
import { add, discard } from "../../model/items.js";
import type { Store } from "../../model/store.js";
import { membersAttribute, membersOf } from "./attributes.js";
import type { Changes, Write } from "./changes.js";
import { copyMembers, createFrom } from "./copies.js";
import type { Measures } from "./measures.js";
import { replaceItem } from "./replace-item.js";
import { Sharing } from "./sharing.js";
import { LASTING, OUTDATED, successorOf } from "./succession.js";
import { isUnread, requireAmendable, requireRead } from "./unread.js";

/** Changes properties in place where they can be, and otherwise makes new ones that take over what still holds. */
export class PropertyWriter {
  readonly #store: Store;
  readonly #measures: Measures;

  constructor(store: Store, measures: Measures) {
    this.#store = store;
    this.#measures = measures;
  }

  /** Throws if the changes would lose what was not read. `container` is absent where they go to a copy or a new one. */
  check(container: Instance | undefined, { writes, removed }: Changes, place: string): void {
    if (container !== undefined && (removed.size > 0 || !writes.every((write) => this.#isInPlace(write))))
      requireAmendable(this.#store, container, membersAttribute(container) ?? "");
    for (const write of writes) {
      const { name, previous, inner } = write;
      if (previous === undefined) continue;
      const needsCopy = container === undefined || !this.#isInPlace(write);
      if (needsCopy) requireRead(previous, [...LASTING, membersAttribute(previous)], `${place}.${name}`);
      if (inner !== undefined) this.check(needsCopy ? undefined : previous, inner, `${place}.${name}`);
    }
  }

  /** `container` is a set, a complex property or an overriding relationship, and serves one entity alone. */
  change(container: Instance, { writes, removed }: Changes): void {
    const store = this.#store;
    const attribute = membersAttribute(container) ?? "";
    const outdated = [...removed];
    for (const write of writes) {
      const { previous, inner } = write;
      if (previous === undefined || !write.isOwn) add(store, container, attribute, [this.create(write)]);
      else if (!this.#isInPlace(write)) {
        replaceItem(store, container, attribute, previous, this.create(write));
        outdated.push(previous);
      } else if (inner === undefined) this.#overwrite(previous, write);
      else this.change(previous, inner);
    }
    if (removed.size > 0) discard(store, container, attribute, [...removed]);
    Sharing.of(store).collect(outdated);
  }

  create(write: Write): Instance {
    const { name, draft, previous, inner } = write;
    const { entity, values } = successorOf(write, this.#measures);
    const { byName } = this.#store.binding.catalog.layout(entity);
    const kept = LASTING.filter((each) => byName.has(each));
    if (draft.members === undefined || inner === undefined)
      return createFrom(this.#store, previous, kept, entity, { ...values, Name: name });
    // The template's usage is only for a complex property that has none.
    const usage = Object.entries(values).filter(([each]) => (previous && propertyOf(previous, each)) === undefined);
    const members = { [draft.members.attribute]: this.#members(previous, inner) };
    return createFrom(this.#store, previous, kept, entity, { ...Object.fromEntries(usage), ...members, Name: name });
  }

  #members(complex: Instance | undefined, { writes, removed }: Changes): Instance[] {
    const before = (complex === undefined ? [] : membersOf(complex)).filter((member) => !removed.has(member));
    const written = new Map(writes.map((write) => [write.previous ?? write, this.create(write)]));
    const kept = before.filter((member) => !written.has(member));
    const copies = copyMembers(this.#store, kept);
    const members = before.map((member) => written.get(member) ?? copies.shift() ?? member);
    return [...new Set([...members, ...written.values()])];
  }

  #isInPlace(write: Write): boolean {
    const { previous, isOwn } = write;
    if (!isOwn || previous?.$type !== successorOf(write, this.#measures).entity) return false;
    return !Sharing.of(this.#store).isShared(previous);
  }

  /** It keeps its id, and with that its constraints and classifications. */
  #overwrite(property: Instance, write: Write): void {
    const { values } = successorOf(write, this.#measures);
    for (const slot of property.$kind.layout.slots) {
      const { name } = slot;
      if (!(name in values) && !OUTDATED.includes(name)) continue;
      const isSame = fingerprint(values[name]) === fingerprint(propertyOf(property, name));
      if (!isSame || isUnread(property, name)) assign(property, slot, values[name]);
    }
  }
}
