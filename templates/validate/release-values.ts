import { forgetDerivedValues } from "../model/derived.js";
import type { Instance } from "../model/instance.js";
import type { Store } from "../model/store.js";

/** A longer record keeps its values, or a list that many others read would be decoded again and again. */
const MAX_RELEASED_LENGTH = 2000;

/**
 * Runs `action`, which must not edit, and lets go of the values that it had decoded. So the memory that validation takes
 * follows the number of instances, not their contents.
 */
export function releasingValues(store: Store, action: () => void): void {
  const decoded: Instance[] = (store.decoded = []);
  try {
    action();
  } finally {
    store.decoded = undefined;
  }
  for (const instance of decoded) {
    if ((store.source?.length(instance.$row) ?? Infinity) <= MAX_RELEASED_LENGTH) instance.$values = undefined;
  }
  forgetDerivedValues();
}
