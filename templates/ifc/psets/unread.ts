import { describeValue } from "../../model/admit.js";
import type { Instance } from "../../model/instance.js";
import type { RecordProblem } from "../../model/problem.js";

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

function faultIn(instance: Instance, attributes: readonly (string | undefined)[]): RecordProblem | undefined {
  return instance.$store
    ?.recordProblems(instance)
    .find(({ severity, attribute }) => severity === "error" && attributes.includes(attribute ?? ""));
}
