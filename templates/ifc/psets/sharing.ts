import type { Instance } from "../../model/instance.js";
import { ReferrerIndex } from "../../model/referrer-index.js";
import { remove } from "../../model/remove.js";
import type { Store } from "../../model/store.js";
import { isOf, membersAttribute, membersOf } from "./attributes.js";

const sharings = /* @__PURE__ */ new WeakMap<Store, Sharing>();
const QUICK_TO_COUNT = 16;

/** Knows which sets and properties of a model have several users, and removes those that have none. */
export class Sharing {
  readonly #store: Store;
  readonly #index: ReferrerIndex;
  /**
   * For what many use: how often it is taken for shared before it is counted again. Counting each time would be
   * quadratic, and a stale answer only costs a copy.
   */
  readonly #credit = new Map<Instance, number>();

  static of(store: Store): Sharing {
    const sharing = sharings.get(store) ?? new Sharing(store);
    sharings.set(store, sharing);
    return sharing;
  }

  private constructor(store: Store) {
    this.#store = store;
    this.#index = new ReferrerIndex(store);
  }

  /** `own` is how many of its users the caller stands for. */
  isShared(target: Instance, own = 1): boolean {
    return this.#countUsers(target) > own;
  }

  /** The text of the file that refers to it and was not read, which no edit can change. */
  unreadReferrer(target: Instance): string | undefined {
    return this.#index.unread(target)[0]?.description;
  }

  /** Removes a relationship or a material's set, with the associations that it has. */
  detach(tie: Instance): void {
    remove(this.#store, this.#index, tie, { detach: true });
  }

  /** Removes those that nothing refers to any more, and in the same way their members. */
  collect(candidates: readonly Instance[]): void {
    const pending = [...candidates];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (this.#store.removed.has(next.$row) || this.#countUsers(next) > 0) continue;
      if (this.#index.instances(next).length > 0) continue;
      for (const member of membersOf(next)) pending.push(member);
      this.#store.remove(next);
    }
  }

  /** A template, a constraint or a classification that refers to it is no user. Text that was not read may be one. */
  #countUsers(target: Instance): number {
    const credit = this.#credit.get(target) ?? 0;
    if (credit > 0) {
      this.#credit.set(target, credit - 1);
      return Infinity;
    }
    const count = this.#index.instances(target).filter(isUser).length + this.#index.unread(target).length;
    if (count > QUICK_TO_COUNT) this.#credit.set(target, count - QUICK_TO_COUNT);
    return count;
  }
}

function isUser(referrer: Instance): boolean {
  return (
    membersAttribute(referrer) !== undefined ||
    isOf(referrer, "IfcRelDefinesByProperties") ||
    isOf(referrer, "IfcTypeObject")
  );
}
