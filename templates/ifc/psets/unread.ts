import { describeValue } from "../../model/admit.js";
import type { Instance } from "../../model/instance.js";
import { add } from "../../model/items.js";
import { lossesAt, type RecordProblem } from "../../model/problem.js";
import type { Store } from "../../model/store.js";

// What could not be read stays in a record that is changed in place, but a copy would be without it.

/** Whether all or part of an attribute could not be read. */
export function isUnread(instance: Instance, attribute: string | undefined): boolean {
  return faultIn(instance, [attribute]) !== undefined;
}

export function requireRead(instance: Instance, attributes: readonly (string | undefined)[], place: string): void {
  const fault = faultIn(instance, attributes);
  if (fault === undefined) return;
  const subject = `${describeValue(instance)} on line ${fault.line}`;
  throw new Error(`${place}: the change would lose a part of ${subject} that could not be read (${fault.message})`);
}

/** Throws now what adding or discarding an item would throw half-way. */
export function requireAmendable(store: Store, owner: Instance, attribute: string): void {
  add(store, owner, attribute, []);
}

function faultIn(instance: Instance, attributes: readonly (string | undefined)[]): RecordProblem | undefined {
  const problems = instance.$store?.recordProblems(instance) ?? [];
  const slots = instance.$kind.layout.slots.filter(({ name }) => attributes.includes(name));
  return slots.flatMap(({ position }) => lossesAt(problems, position))[0];
}
