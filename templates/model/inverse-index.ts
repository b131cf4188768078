import type { Member } from "../schema/layout.js";
import { forEachReference, valuesOf, type Instance } from "./instance.js";
import type { Store, Watcher } from "./store.js";

export const NO_REFERRERS: readonly Instance[] = /* @__PURE__ */ Object.freeze([]);
const MAX_LIST_LENGTH = 16;

/** Who refers to each instance through one attribute of one entity. */
export class Role {
  readonly entity: string;
  /** A few referrers are a frozen list that an edit replaces; many are a set, so that an edit stays cheap. */
  readonly #referrers = new Map<Instance, readonly Instance[] | Set<Instance>>();
  readonly #snapshots = new Map<Instance, readonly Instance[]>();

  constructor(entity: string) {
    this.entity = entity;
  }

  read(target: Instance): readonly Instance[] {
    const referrers = this.#referrers.get(target) ?? NO_REFERRERS;
    if (!(referrers instanceof Set)) return referrers;
    const snapshot = this.#snapshots.get(target) ?? inFileOrder([...referrers]);
    this.#snapshots.set(target, snapshot);
    return snapshot;
  }

  link(referrer: Instance, value: unknown): void {
    forEachReference(value, (target) => {
      const known = this.#referrers.get(target) ?? NO_REFERRERS;
      if (known instanceof Set) {
        known.add(referrer);
        this.#snapshots.delete(target);
      } else if (!known.includes(referrer)) {
        const grown = [...known, referrer];
        this.#referrers.set(target, grown.length > MAX_LIST_LENGTH ? new Set(grown) : inFileOrder(grown));
      }
    });
  }

  unlink(referrer: Instance, value: unknown): void {
    forEachReference(value, (target) => {
      const known = this.#referrers.get(target) ?? NO_REFERRERS;
      if (known instanceof Set) {
        known.delete(referrer);
        this.#snapshots.delete(target);
      } else {
        const rest = known.filter((other) => other !== referrer);
        if (rest.length === 0) this.#referrers.delete(target);
        else this.#referrers.set(target, Object.freeze(rest));
      }
    });
  }
}

export function inFileOrder(instances: Instance[]): readonly Instance[] {
  return Object.freeze(instances.length > 1 ? instances.sort((a, b) => a.$row - b.$row) : instances);
}

/** Serves inverses and USEDIN. A role is indexed when it is first read, from the instances of its entity alone. */
export class InverseIndex implements Watcher {
  readonly #store: Store;
  /** By the attribute's key. */
  readonly #roles = new Map<string, Role[]>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** The instances of `entity` that refer to `target` through the attribute `key`: each once, in file order. */
  referrers(target: Instance, entity: string, key: string): readonly Instance[] {
    for (const role of this.#roles.get(key) ?? []) if (role.entity === entity) return role.read(target);
    return this.#build(entity, key).read(target);
  }

  /** Frees the memory. Each role is indexed again when it is next read. */
  clear(): void {
    this.#roles.clear();
  }

  update(referrer: Instance, member: Member, lost: unknown, gained: unknown): void {
    for (const role of this.#roles.get(member.key) ?? []) {
      if (!referrer.$kind.layout.lineage.has(role.entity)) continue;
      role.unlink(referrer, lost);
      role.link(referrer, gained);
    }
  }

  #build(entity: string, key: string): Role {
    const role = new Role(entity);
    for (const referrer of this.#store.all(entity)) {
      const position = referrer.$kind.layout.byName.get(key)?.position ?? -1;
      role.link(referrer, valuesOf(referrer)[position]);
    }
    this.#roles.set(key, [...(this.#roles.get(key) ?? []), role]);
    return role;
  }
}
