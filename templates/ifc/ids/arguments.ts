// What the types of a generated module cannot rule out.
import type { Instance } from "../../model/instance.js";
import { StoredModel } from "../../model/model.js";
import type { Store } from "../../model/store.js";
import { nearestRelease, type Release } from "../schema-names.js";

export function storeToCheck(model: unknown): Store {
  // The models of two copies of the runtime have the same type.
  if (typeof model === "object" && model !== null && "opaqueRecords" in model && !(model instanceof StoredModel)) {
    throw new TypeError(
      "This model is from another copy of the runtime. " +
        "Generate the IDS's module again, beside the bindings that read the model or with --bindings.",
    );
  }
  const store = StoredModel.storeOf(model);
  // The bindings beside a module may have been generated again since.
  if (store.binding.catalog.schema.opaque === undefined) return store;
  throw new TypeError("This model's bindings were generated with --only, so a check could miss what it holds.");
}

/** Every release's instances are of the type `Entity`. */
export function refuseOtherRelease(instance: Instance, release: Release | undefined): void {
  const { name } = instance.$kind.binding.catalog.schema;
  if (release === undefined || nearestRelease(name) === release) return;
  throw new TypeError(`values: the record is typed for ${release}, but this ${instance.$type} is of ${name}`);
}
