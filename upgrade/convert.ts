import { read, type Model, type ReadOptions } from "../releases/any.js";
import { StoredModel } from "../templates/model/model.js";
import type { Store } from "../templates/model/store.js";
import type { ReadInput } from "../templates/step/input.js";
import { isXml } from "../templates/xml/is-xml.js";
import { Journal } from "./migrate/engine/journal.js";
import { logReadingLosses } from "./migrate/engine/reading-losses.js";
import type { MigrationReport } from "./migrate/report.js";

export type ConvertOptions = Omit<ReadOptions, "strict">;

export interface Conversion {
  /** Save it with `write` of `ifc-bindgen/any`. */
  readonly model: Model;
  /** What the saved file will lack (`dropped`), or say in another way (`converted`). `from` and `to` are the same. */
  readonly report: MigrationReport;
}

/**
 * Reads ifcXML in order to save it as STEP, and says what that loses. A STEP file is saved as it is, and loses nothing.
 *
 * @throws {ReadError} for a file that cannot be read at all.
 */
export async function convert(input: ReadInput, { schema, encoding }: ConvertOptions = {}): Promise<Conversion> {
  const model = await read(input, { schema, encoding });
  const store = StoredModel.storeOf(model);
  const journal = new Journal(store);
  if (isXml(input)) {
    logReadingLosses(store, journal);
    logIrregularities(store, journal);
  }
  return { model, report: { from: model.release, to: model.release, entries: journal.entries } };
}

/** The saved file is regular, so it no longer shows how these were read. */
function logIrregularities({ source }: Store, journal: Journal): void {
  for (const { code, id, line, attribute, message } of source?.problems() ?? []) {
    if (code === "irregular") journal.add(id, { action: "converted", attribute, reason: `line ${line}: ${message}` });
  }
}
