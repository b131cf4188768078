import { decodeLatin1 } from "../step/codecs.js";
import { toBytes, type ReadInput } from "../step/input.js";

const OPENING_LENGTH = 1024;

/** Whether a file starts as XML does, in any encoding, and is no web page. */
export function isXml(input: ReadInput): boolean {
  const opening =
    typeof input === "string"
      ? input.slice(0, OPENING_LENGTH)
      : decodeLatin1(toBytes(input).subarray(0, OPENING_LENGTH))
          .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, "")
          .replaceAll("\0", "");
  return /^\s*<(?!(!doctype )?html)/i.test(opening);
}
