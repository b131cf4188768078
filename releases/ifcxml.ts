import { ReadError } from "../templates/step/read-error.js";
import { isXml } from "../templates/xml/is-xml.js";
import { read, type Model, type ReadOptions } from "./any.js";

export type { Problem } from "../templates/model/problem.js";
export { ReadError, type Model, type ReadOptions };

/**
 * Reads ifcXML, of either layout and any release, into the model that `read` of `ifc-bindgen/any` gives.
 *
 * @throws {ReadError} for another format or schema, for XML that is not well-formed, and with `strict` for any error.
 */
export async function readXml(input: Uint8Array | ArrayBuffer | string, options?: ReadOptions): Promise<Model> {
  if (isXml(input)) return read(input, options);
  throw new ReadError(
    `This is not ifcXML: it does not start as XML does. Pass a file's contents; \`read\` of "ifc-bindgen/any" also takes .ifc.`,
  );
}
