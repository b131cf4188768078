import type { Store } from "../../../templates/model/store.js";
import { Succession } from "../../properties/succession.js";
import type { ShippedRelease } from "../releases.js";
import { measuresOf } from "./measures.js";
import { planUpdates, type Plan } from "./plan.js";
import { Wishes } from "./wishes.js";

export { applyPlan } from "./apply.js";
export { Editor } from "./editor.js";

/** What it takes to give the standard sets of a migrated model the names and types of its new release. */
export function planStandardSets(store: Store, from: ShippedRelease, to: ShippedRelease): Plan {
  return planUpdates(store, new Wishes(new Succession(from.name, to.name), measuresOf(to)));
}
