import { decodeLatin1 } from "../step/codecs.js";
import { toBytes, type ReadInput } from "../step/input.js";

const OPENING_LENGTH = 64;
/** White space and byte order marks, in UTF-8 and UTF-16. */
const PADDING = [0x00, 0x09, 0x0a, 0x0d, 0x20, 0xbb, 0xbf, 0xef, 0xfe, 0xff];

/** Whether a file starts as XML does, in any encoding, and is no web page. */
export function isXml(input: ReadInput): boolean {
  return /^\s*<(?!(!doctype )?html)/i.test(typeof input === "string" ? input : openingOf(toBytes(input)));
}

function openingOf(bytes: Uint8Array): string {
  const start = bytes.findIndex((byte) => !PADDING.includes(byte));
  return start < 0 ? "" : decodeLatin1(bytes.subarray(start, start + OPENING_LENGTH)).replaceAll("\0", "");
}
