import { releaseOf } from "../templates/ifc/release.js";
import type { Release } from "../templates/ifc/schema-names.js";
import { typedModel, type Model } from "../templates/model/model.js";
import type { ReadInput } from "../templates/step/input.js";
import { readModel, refuseErrors, type ReadOptions } from "../templates/step/read.js";
import { isXml } from "../templates/xml/is-xml.js";
import { loadBinding } from "./loaders.js";

export interface OpenOptions extends Omit<ReadOptions, "ignoreSchema"> {
  /** Reads the file as this release, whatever it says of itself. */
  readonly schema?: Release | undefined;
}

export interface OpenedModel {
  readonly release: Release;
  readonly model: Model<object, object>;
}

/** Reads STEP or ifcXML with the bindings of its release. The XML code is loaded only for XML. */
export async function openModel(input: ReadInput, options: OpenOptions): Promise<OpenedModel> {
  if (isXml(input)) return openXmlModel(input, options);
  const { schema, strict, encoding } = options;
  const release = schema ?? releaseOf(input);
  const { binding } = await loadBinding[release]();
  return { release, model: readModel(binding, input, { strict, encoding, ignoreSchema: schema !== undefined }) };
}

async function openXmlModel(input: ReadInput, options: OpenOptions): Promise<OpenedModel> {
  const { openXml, readOpenedXml } = await import("../ifcxml/read.js");
  const file = openXml(input, options);
  const candidates = file.releases.map(async (release) => ({
    release,
    binding: (await loadBinding[release]()).binding,
  }));
  const { release, store } = readOpenedXml(file, await Promise.all(candidates));
  if (options.strict) refuseErrors(store);
  return { release, model: typedModel(store) };
}
