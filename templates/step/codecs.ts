import { latin1 } from "./characters.js";
import { ReadError } from "./read-error.js";

export interface Codec {
  (bytes: Uint8Array): string;
  /** Matches characters of several bytes, in an encoding where one of those may look like `\` or `'`. */
  readonly wideCharacters?: RegExp | undefined;
}

const TWO_BYTES = /[\x81-\xfe][@-\xfe]/g;

const WIDE_CHARACTERS: Readonly<Record<string, RegExp>> = {
  shift_jis: /[\x81-\x9f\xe0-\xfc][@-\xfc]/g,
  big5: TWO_BYTES,
  gbk: TWO_BYTES,
  gb18030: TWO_BYTES,
  "iso-2022-jp": /\p{Cc}\$[@B][!-~]*/gu,
};

interface Decoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

interface Encoder {
  encode(text: string): Uint8Array;
}

/** Every runtime has these, but only the DOM's and Node's types declare them. */
interface TextGlobals {
  readonly TextDecoder: new (label: string, options: { ignoreBOM: boolean; fatal: boolean }) => Decoder;
  readonly TextEncoder: new () => Encoder;
}

export function textDecoder(label: string, fatal = false): Decoder {
  return new (globalThis as unknown as TextGlobals).TextDecoder(label, { ignoreBOM: true, fatal });
}

export function encodeUtf8(text: string): Uint8Array {
  return new (globalThis as unknown as TextGlobals).TextEncoder().encode(text);
}

let utf8Decoder: Decoder | undefined;

export function decodeUtf8(bytes: Uint8Array): string {
  return (utf8Decoder ??= textDecoder("utf-8")).decode(bytes);
}

export function decodeLatin1(bytes: Uint8Array): string {
  return latin1(bytes, 0, bytes.length);
}

const WINDOWS_1252_FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** By table, because Node 20's TextDecoder reads this code page as ISO 8859-1. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252_FROM_0X80.charAt(c.charCodeAt(0) - 0x80));
}

/** The text, or `undefined` where the bytes are not UTF-8. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  const text = decodeUtf8(bytes);
  if (!text.includes("\ufffd")) return text;
  const again = encodeUtf8(text);
  return again.length === bytes.length && again.every((byte, index) => byte === bytes[index]) ? text : undefined;
}

const codecs = /* @__PURE__ */ new Map<string, Codec | undefined>();

/** The codec for a label of the WHATWG Encoding Standard. UTF-16 has none: a file shows that by itself. */
export function codecFor(label: string): Codec | undefined {
  if (!codecs.has(label)) codecs.set(label, makeCodec(label));
  return codecs.get(label);
}

function makeCodec(label: string): Codec | undefined {
  const decoder = decoderOrRefusal(label);
  if (decoder.encoding.startsWith("utf-16")) return undefined;
  if (decoder.encoding === "windows-1252") return decodeWindows1252;
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes);
  return Object.assign(decode, { wideCharacters: WIDE_CHARACTERS[decoder.encoding] });
}

function decoderOrRefusal(label: string): Decoder {
  const usual = label.replace(/^mac[-_ ]?roman$/i, "macintosh").replace(/^(?:win(?:dows)?)?[-_ ]?(?=125\d$)/i, "cp");
  try {
    return textDecoder(usual);
  } catch {
    const examples = "utf-8, windows-1251, macintosh or shift_jis";
    throw new ReadError(`The encoding ${JSON.stringify(label)} is not known here. Use a name such as ${examples}.`);
  }
}
