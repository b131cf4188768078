import type { FormatAdvice } from "../model/binding.js";
import { excerpt, latin1, skipSpaces } from "./characters.js";
import { encodeUtf8, textDecoder } from "./codecs.js";
import { ReadError } from "./read-error.js";

export type ReadInput = Uint8Array | ArrayBuffer | string;

/** A file's bytes. They are not copied, so the caller must leave them as they are. */
export interface Input {
  /** As given. A string is held as UTF-8. */
  readonly original: Uint8Array;
  /** What every offset counts in: `original` itself, or UTF-16 turned into UTF-8 character for character. */
  readonly bytes: Uint8Array;
  /** Absent where the file does not show its encoding. */
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be" | undefined;
  /** The offset after a byte order mark. */
  readonly start: number;
}

/** Offsets are held in 32 bits. */
const MAX_FILE_BYTES = 2 ** 32 - 1;
const CHUNK = 1 << 20;

export function toInput(given: ReadInput): Input {
  const original = toBytes(given);
  const utf16 = typeof given === "string" ? undefined : utf16Order(original);
  const bytes = utf16 === undefined ? original : utf16ToUtf8(original, utf16);
  if (bytes.length > MAX_FILE_BYTES) throw new ReadError("The file is 4 GiB or larger. Export the model in parts.");
  let start = 0;
  while (bytes[start] === 0xef && bytes[start + 1] === 0xbb && bytes[start + 2] === 0xbf) start += 3;
  return { original, bytes, start, encoding: utf16 ?? (start > 0 || typeof given === "string" ? "utf-8" : undefined) };
}

/** No `instanceof`: the input may come from another realm. A plain view also keeps Buffer's slower methods away. */
export function toBytes(given: unknown): Uint8Array {
  if (typeof given === "string") return toBytes(encodeUtf8(given));
  if (ArrayBuffer.isView(given)) return new Uint8Array(given.buffer, given.byteOffset, given.byteLength);
  const tag = Object.prototype.toString.call(given).slice("[object ".length, -1);
  if (tag.endsWith("ArrayBuffer")) return new Uint8Array(given as ArrayBuffer);
  throw new TypeError(`Expected a file's contents as a Uint8Array, an ArrayBuffer or a string, got ${tag}`);
}

function utf16Order([first, second, third, fourth]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (fourth === undefined) return undefined;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return undefined;
  if ((first === 0xff && second === 0xfe) || (second === 0 && fourth === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && third === 0) ? "utf-16be" : undefined;
}

function utf16ToUtf8(original: Uint8Array, encoding: string): Uint8Array {
  const decoder = textDecoder(encoding);
  const chunks: Uint8Array[] = [];
  for (let at = 0; at < original.length; at += CHUNK) {
    const stream = at + CHUNK < original.length;
    chunks.push(encodeUtf8(decoder.decode(original.subarray(at, at + CHUNK), { stream })));
  }
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

/** Says what a file is that does not start as ISO 10303-21. */
export function refuseFormat({ bytes, start }: Input, advice: FormatAdvice | undefined): ReadError {
  const first = skipSpaces(bytes, start, bytes.length);
  if (first === bytes.length) return new ReadError("The file is empty. Export or copy it again.");
  const opening = latin1(bytes, first, Math.min(bytes.length, first + 300));
  const known: readonly (readonly [boolean, string])[] = [
    [/^PK[^ -~]{2}/.test(opening), advice?.zip ?? "This is a zip archive. Unzip it and read the file inside."],
    [bytes[0] === 0x1f && bytes[1] === 0x8b, "The file is compressed with gzip. Unpack it first."],
    [/^<(!doctype html|html)/i.test(opening), "This is a web page, not a model. Download the file itself."],
    [opening.startsWith("<"), advice?.xml ?? "This is XML. Export the model as ISO 10303-21 (STEP) text."],
    [/^version \S+git-lfs/.test(opening), "This is a Git LFS pointer, not a model. Run `git lfs pull`."],
    [
      /^(\xff\xfe|\xfe\xff)?I\0{3}S/.test(opening.replace(/^(..)\0+(?=I)/, "$1")),
      "The file is UTF-32. Save it as UTF-8.",
    ],
    [/^[^\n(;]{1,255}\.\w{2,7}$/.test(opening), "This looks like a file's name. Pass the file's contents instead."],
  ];
  const found = JSON.stringify(excerpt(bytes, first, bytes.length));
  const otherwise = `This is not ${advice?.name ?? "a STEP file"}: it starts with ${found} instead of "ISO-10303-21;". Export the model as ISO 10303-21 text.`;
  return new ReadError(known.find(([matches]) => matches)?.[1] ?? otherwise);
}
