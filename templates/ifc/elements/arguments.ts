import { describeValue } from "../../model/admit.js";
import { Instance } from "../../model/instance.js";

/** Untyped programs can pass anything, most often the `undefined` of a search that found nothing. */
export function entityArgument(value: unknown, caller: string): Instance {
  if (value instanceof Instance) return value;
  throw new TypeError(`${caller}: expected an entity, got ${describeValue(value)}`);
}
