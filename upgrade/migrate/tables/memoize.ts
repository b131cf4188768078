import { Instance } from "../../../templates/model/instance.js";
import { Store } from "../../../templates/model/store.js";

/**
 * Works a thing out once for each instance, so that the rows that ask again and again stay linear.
 * A model may be edited and migrated again, so what was known before an edit does not count.
 */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const entries = new WeakMap<Key, { readonly revision: number | undefined; readonly result: Result }>();
  return (key) => {
    const revision = revisionOf(key);
    let entry = entries.get(key);
    if (entry === undefined || entry.revision !== revision)
      entries.set(key, (entry = { revision, result: compute(key) }));
    return entry.result;
  };
}

/** Other keys, such as drafts, last for one step only. */
function revisionOf(key: object): number | undefined {
  if (key instanceof Instance) return key.$store?.revision;
  return key instanceof Store ? key.revision : undefined;
}
