import { describeValue } from "./admit.js";
import { Detachment } from "./detachment.js";
import type { Instance } from "./instance.js";
import type { ReferrerIndex } from "./referrer-index.js";
import type { Store } from "./store.js";

export interface RemoveOptions {
  /**
   * Clears optional references to the instance, takes it out of aggregates, and removes in the same way whatever is left
   * without a required attribute or with too few items in one.
   */
  readonly detach?: boolean | undefined;
}

const MAX_NAMED_REFERRERS = 10;

/** Nothing changes until all of the removal is known to be possible. */
export function remove(store: Store, index: ReferrerIndex, entity: Instance, { detach }: RemoveOptions): Instance[] {
  const detachment = new Detachment(store, entity);
  const { doomed } = detachment;
  const refuse = (target: Instance, obstacle: string, advice: string): never => {
    const subject = target === entity ? "it" : `${describeValue(target)} would go with it, but`;
    throw new Error(`Cannot remove ${describeValue(entity)}: ${subject} ${obstacle}. ${advice}`);
  };
  for (const target of doomed) {
    const referrers = index.instances(target).filter((referrer) => !doomed.has(referrer));
    if (!detach && referrers.length > 0) {
      const opaque = index.unread(target).flatMap(({ instance, description }) => (instance ? [] : [description]));
      const names = [...opaque, ...referrers.map(describeValue)];
      refuse(target, referredToBy(names), "Change those first, or pass { detach: true }.");
    }
    for (const referrer of referrers) detachment.plan(referrer, target);
  }
  for (const target of doomed) {
    const unread = index.unread(target).filter(({ instance }) => !instance || !doomed.has(instance));
    const names = unread.map(({ description }) => description);
    if (names.length > 0) refuse(target, referredToBy(names), "A reference that was not read cannot be detached.");
    const line = index.repeatLine(target);
    if (line === undefined) continue;
    const advice = "That record would take its place in the saved file, so give it an id of its own first.";
    refuse(target, `shares its id with the record on line ${line}`, advice);
  }
  detachment.apply();
  return [...doomed];
}

function referredToBy(names: readonly string[]): string {
  const more = names.length > MAX_NAMED_REFERRERS ? ` and ${names.length - MAX_NAMED_REFERRERS} more` : "";
  return `is referred to by ${names.slice(0, MAX_NAMED_REFERRERS).join(", ")}${more}`;
}
