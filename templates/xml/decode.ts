import { decodeLatin1, decodeWindows1252, textDecoder } from "../step/codecs.js";
import { toBytes } from "../step/input.js";

export type XmlInput = string | Uint8Array | ArrayBuffer;

/** Stops the reading at the end of the text given so far. */
type Fail = (reason: string) => never;

const CHUNK_LENGTH = 1 << 16;
const DECLARED_ENCODING = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/;

/** A document's text in pieces, without a byte order mark, and with each line ending in a line feed. */
export function* textChunks(input: XmlInput, fail: Fail, encoding?: string): Generator<string> {
  const chunks = typeof input === "string" ? slices(input) : decode(toBytes(input), fail, encoding);
  let skipped = "\ufeff";
  for (const chunk of chunks) {
    if (chunk === "") continue;
    const text = chunk.startsWith(skipped) ? chunk.slice(skipped.length) : chunk;
    // A CR LF may lie across two chunks.
    skipped = chunk.endsWith("\r") ? "\n" : "";
    yield text.replace(/\r\n?/g, "\n");
  }
}

function* slices(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += CHUNK_LENGTH) yield text.slice(at, at + CHUNK_LENGTH);
}

function* decode(bytes: Uint8Array, fail: Fail, chosen: string | undefined): Generator<string> {
  const encoding = encodingOf(bytes, fail, chosen);
  const decoder = textDecoder(encoding, true);
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) {
    const chunk = bytes.subarray(at, at + CHUNK_LENGTH);
    let text: string;
    try {
      const stream = at + CHUNK_LENGTH < bytes.length;
      text = encoding === "windows-1252" ? decodeWindows1252(chunk) : decoder.decode(chunk, { stream });
    } catch {
      yield textBeforeFault(bytes, at, encoding);
      fail(`these bytes are not ${encoding}. Name the file's encoding in its first line: <?xml … encoding="…"?>`);
    }
    yield text;
  }
}

/** What can be decoded of the chunk at `start`, which may begin inside a character. */
function textBeforeFault(bytes: Uint8Array, start: number, encoding: string): string {
  const decoder = textDecoder(encoding);
  const decodeAt = (at: number): string => decoder.decode(bytes.subarray(at, at + CHUNK_LENGTH), { stream: true });
  for (let at = 0; at < start; at += CHUNK_LENGTH) decodeAt(at);
  return decodeAt(start).split("\ufffd", 1).join("");
}

/** The first bytes count for more than the declaration, which often stays as it was when a file is saved anew. */
function encodingOf(bytes: Uint8Array, fail: Fail, chosen: string | undefined): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  if (first === 0xef && second === 0xbb) return "utf-8";
  const label = chosen ?? DECLARED_ENCODING.exec(decodeLatin1(bytes.subarray(0, 1024)))?.[1] ?? "utf-8";
  // TextDecoder would take it for windows-1252, and so garble the UTF-8 that such a file often has after all.
  if (/^(us-)?ascii$/i.test(label)) return "utf-8";
  try {
    const { encoding } = textDecoder(label);
    return encoding.startsWith("utf-16") ? "utf-8" : encoding;
  } catch {
    return fail(`the encoding ${JSON.stringify(label)} is not known here. Save the file as UTF-8`);
  }
}
