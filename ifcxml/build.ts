import { Store } from "../templates/model/store.js";
import { headerOf } from "./header.js";
import { applyInverses } from "./inverses.js";
import { linkValues, settleMissingValues } from "./link.js";
import { numberDrafts } from "./numbering.js";
import type { Reading } from "./reading.js";
import { XmlSource } from "./source.js";

/** Makes a model's instances of the drafts, once the whole file is read. */
export function buildStore(reading: Reading): Store {
  const { binding, drafts } = reading;
  const store = new Store(binding, headerOf(reading.header, binding.catalog.schema.name));
  const highestId = numberDrafts(drafts);
  store.rows.reserve(drafts.length);
  for (const draft of drafts) draft.instance = draft.kind && store.create(draft.kind, draft.values, draft.id);
  for (const draft of drafts) linkValues(reading, draft);
  applyInverses(reading);
  for (const draft of drafts) settleMissingValues(reading, draft);
  for (const [{ instance }, literals] of reading.literals) if (instance) store.carriedLiterals.set(instance, literals);
  const source = new XmlSource(reading, store.header, highestId);
  store.source = source;
  store.watchers.push(source);
  return store;
}
