import { ReadError } from "../templates/step/read-error.js";
import { streamXml, XmlError, type XmlHandler, type XmlInput, type XmlLimits } from "./xml/index.js";

/** The size keeps any one value within the longest string that V8 can hold. */
export const LIMITS: XmlLimits = { maxSize: 500 * 2 ** 20, maxDepth: 100_000 };

export interface XmlFile {
  readonly input: XmlInput;
  /** Replaces the encoding that the file declares. */
  readonly encoding: string | undefined;
}

export function streamFile({ input, encoding }: XmlFile, handler: XmlHandler): void {
  try {
    streamXml(input, handler, LIMITS, encoding);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new ReadError(`The XML cannot be read beyond column ${error.column}: ${error.reason}.`, error.line);
  }
}
