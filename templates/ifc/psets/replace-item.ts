import type { Instance } from "../../model/instance.js";
import { add, discard } from "../../model/items.js";
import type { Store } from "../../model/store.js";
import { entitiesIn } from "./attributes.js";

/** Keeps the order, which decides between namesakes. Unlike an assignment, it also keeps the items that were not read. */
export function replaceItem(store: Store, owner: Instance, attribute: string, old: Instance, item: Instance): void {
  const items = entitiesIn(owner, attribute);
  const later = items.slice(items.lastIndexOf(old) + 1);
  add(store, owner, attribute, [item]);
  discard(store, owner, attribute, [old, ...later]);
  add(store, owner, attribute, later);
}
