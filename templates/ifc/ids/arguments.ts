// What the types of a generated module cannot rule out.
import type { Instance } from "../../model/instance.js";
import { StoredModel } from "../../model/model.js";
import type { Store } from "../../model/store.js";
import { nearestRelease, type Release } from "../schema-names.js";

/** The models of two copies of the runtime have the same type. */
export function storeToCheck(model: unknown): Store {
  const isModel = typeof model === "object" && model !== null && "opaqueRecords" in model;
  if (!isModel || model instanceof StoredModel) return StoredModel.storeOf(model);
  throw new TypeError(
    "This model is from another copy of the runtime. " +
      "Generate the IDS's module again, beside the bindings that read the model or with --bindings.",
  );
}

/** Every release's instances are of the type `Entity`. */
export function refuseOtherRelease(instance: Instance, release: Release | undefined): void {
  const { name } = instance.$kind.binding.catalog.schema;
  if (release === undefined || nearestRelease(name) === release) return;
  throw new TypeError(`values: the record is typed for ${release}, but this ${instance.$type} is of ${name}`);
}
