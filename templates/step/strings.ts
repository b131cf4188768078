import { latin1 } from "./characters.js";
import { codecFor, decodeLatin1, decodeUtf8, decodeWindows1252, tryUtf8, type Codec } from "./codecs.js";
import { textAt } from "./keywords.js";
import type { Quoting } from "./string-end.js";

/** The control directives of ISO 10303-21, 6.3.3, then any other backslash, then an apostrophe. */
const SPECIAL = /\\(?:\\|S\\(?:''?|[ -~])|[NF]\\|P[A-I]\\|X\\[\dA-Fa-f]{2}|X[24]\\[\dA-Fa-f]*\\X0\\)?|''?/g;

/** ISO 8859-1 has control codes from 80 to 9F, where other code pages have letters. */
const CONTROL_ESCAPE = /^\\X\\[89]/;

/** Turns the bytes between a string's apostrophes into text. */
export class StringDecoder {
  /** What was illegal in the last string. Its text is kept all the same. */
  warning: string | undefined;
  /** Whether the last string has a U+FFFD in the place of some of its bytes. */
  hasUndecodableBytes = false;
  /** Why the last string may be in another encoding than it was read in. */
  encodingDoubt: string | undefined;
  /** The code page that the caller says one-byte escapes are in. */
  readonly #escapeCodec: Codec;
  /** For bytes above 127. Absent where it must be found out for each string. */
  readonly #rawCodec: Codec | undefined;
  #text = "";
  /** Bytes, one in each character, that wait to be decoded together: a character may take several escapes. */
  #pending = "";
  #pendingCodec: Codec = decodeLatin1;

  constructor(codec: Codec | undefined, isUnicode: boolean) {
    this.#escapeCodec = codec ?? decodeLatin1;
    this.#rawCodec = isUnicode ? decodeUtf8 : codec;
  }

  decode(bytes: Uint8Array, start: number, end: number, quoting: Quoting): string {
    this.#forgetFaults();
    if (isPlain(bytes, start, end)) return textAt(bytes, start, end);
    // Line breaks are no part of the data, even in the middle of a directive.
    const source = latin1(bytes, start, end).replace(/[\r\n]+/g, "");
    const raw = this.#rawCodec ?? this.#detect(source);
    const escaped = raw.wideCharacters ? source.replace(raw.wideCharacters, doubleSpecials) : source;
    if (escaped === source) return this.#unescape(source, raw, quoting);
    // A byte of a wide character is no `\` or `'`, but programs that escape byte by byte double it all the same.
    for (const reading of [escaped, source]) {
      const text = this.#unescape(reading, raw, quoting);
      if (this.warning === undefined) return text;
      this.#forgetFaults();
    }
    return this.#unescape(escaped, raw, quoting);
  }

  #forgetFaults(): void {
    this.warning = undefined;
    this.hasUndecodableBytes = false;
    this.encodingDoubt = undefined;
  }

  #doubtEncoding(reason: string): void {
    this.encodingDoubt ??= reason;
    this.warning ??= reason;
  }

  #unescape(source: string, raw: Codec, quoting: Quoting): string {
    let control: string | undefined;
    let page = this.#escapeCodec;
    let done = 0;
    SPECIAL.lastIndex = 0;
    for (let match = SPECIAL.exec(source); match !== null; match = SPECIAL.exec(source)) {
      const [special] = match;
      this.#add(source.slice(done, match.index), raw);
      if (special === "\\S\\''" && quoting === "standard") SPECIAL.lastIndex--;
      done = SPECIAL.lastIndex;
      if (special[1] === "P") page = this.#page(special.charCodeAt(2) - 0x40);
      else if (special[1] !== "N" && special[1] !== "F") this.#addSpecial(special, page, raw);
      if (this.#escapeCodec === decodeLatin1 && CONTROL_ESCAPE.test(special)) control ??= special;
    }
    this.#add(source.slice(done), raw);
    this.#flush();
    if (control !== undefined)
      this.#doubtEncoding(
        `${control} is a control code; if a letter is meant, name the file's encoding, such as macintosh or windows-1252`,
      );
    const text = this.#text;
    this.#text = "";
    return text;
  }

  #addSpecial(special: string, page: Codec, raw: Codec): void {
    if (special[1] === "S") this.#add(String.fromCharCode(special.charCodeAt(3) + 0x80), page);
    else if (special[1] !== "X") this.#add(special.charAt(0), raw);
    else if (special[2] === "\\") this.#add(String.fromCharCode(parseInt(special.slice(3), 16)), this.#escapeCodec);
    else {
      this.#flush();
      const text = codePoints(special.slice(4, -4), special[2] === "2" ? 4 : 8);
      if (text === undefined) this.warning ??= `${special.slice(0, 4)} holds no whole characters; it is kept as text`;
      this.#text += text ?? special;
    }
    if (special === "\\")
      this.warning ??= "a backslash starts no complete escape and is not doubled; it is kept as text";
  }

  #page(part: number): Codec {
    return (part === 1 ? undefined : codecFor(`iso-8859-${part}`)) ?? this.#escapeCodec;
  }

  #detect(source: string): Codec {
    if (!/[\x80-\xff]/.test(source) || tryUtf8(toBytes(source)) !== undefined) return decodeUtf8;
    this.#doubtEncoding(
      "the text is neither escaped nor UTF-8 and is read as Windows-1252; name its encoding if that is wrong",
    );
    return decodeWindows1252;
  }

  #add(bytes: string, codec: Codec): void {
    if (codec !== this.#pendingCodec && needsCodec(bytes)) {
      this.#flush();
      this.#pendingCodec = codec;
    }
    this.#pending += bytes;
  }

  #flush(): void {
    const pending = this.#pending;
    const text = needsCodec(pending) ? this.#pendingCodec(toBytes(pending)) : pending;
    if (text.includes("\ufffd") && !pending.includes("\xef\xbf\xbd")) {
      this.hasUndecodableBytes = true;
      this.warning ??= "some bytes are no characters in the file's encoding and are read as U+FFFD";
    }
    this.#text += text;
    this.#pending = "";
  }
}

/** ISO-2022-JP has no byte above 127: it shifts with the escape character. */
function needsCodec(bytes: string): boolean {
  return /[\x80-\xff]/.test(bytes) || bytes.includes("\x1b");
}

function doubleSpecials(bytes: string): string {
  return bytes.replace(/[\\']/g, "$&$&");
}

function isPlain(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (byte < 0x20 || byte > 0x7e || byte === 0x5c || byte === 0x27) return false;
  }
  return true;
}

function toBytes(characters: string): Uint8Array {
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

function codePoints(hex: string, width: number): string | undefined {
  if (hex.length % width !== 0) return undefined;
  let text = "";
  for (let at = 0; at < hex.length; at += width) {
    const point = parseInt(hex.slice(at, at + width), 16);
    if (point > 0x10ffff) return undefined;
    text += String.fromCodePoint(point);
  }
  return text;
}
