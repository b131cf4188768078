import type { Instance } from "../../../../templates/model/instance.js";
import { StoredModel } from "../../../../templates/model/model.js";
import { writeModel, type WriteOptions } from "../../../../templates/step/writer/write.js";

export function instancesOf(model: unknown): Instance[] {
  const store = StoredModel.storeOf(model);
  return Array.from({ length: store.rows.count }, (_, row) => store.at(row) ?? []).flat();
}

/** Each instance's stored values as a line of text, by id. JSON alone would hide the sign of a zero. */
export function valuesIn(model: unknown): string[] {
  return instancesOf(model)
    .sort((a, b) => a.$id - b.$id)
    .map((instance) => JSON.stringify(instance, (_, value) => (Object.is(value, -0) ? "-0" : value)));
}

/** One character for each byte. */
export function saved(model: Parameters<typeof writeModel>[0], options?: WriteOptions): string {
  return Buffer.from(writeModel(model, options)).toString("latin1");
}

/** The text of the data section. */
export function savedRecords(...given: Parameters<typeof saved>): string | undefined {
  return /\nDATA;\n([^]*?)\n?ENDSEC;\nEND-ISO/.exec(saved(...given))?.[1];
}
