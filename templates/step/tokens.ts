import { CLOSE, COMMA, DOLLAR, DOUBLE_QUOTE, EQUALS, HASH, OPEN, POINT, QUOTE, SEMICOLON, STAR } from "./characters.js";
import { SLASH, SPACE, byteSet, excerpt, isLetter, isLineBreak, skipSpaces } from "./characters.js";
import { keywordAt, keywordEnd } from "./keywords.js";
import { commentEnd, runEnd, skipLineBreaks, startsComment, withoutLineBreaks } from "./line-breaks.js";
import { NumberScanner, digitsEnd, digitsValue } from "./numbers.js";
import { stringEnd, type Quoting } from "./string-end.js";

type Punctuation = "(" | ")" | "," | ";" | "=" | "$" | "*";
export type Token = Punctuation | "id" | "number" | "string" | "binary" | "item" | "keyword" | "junk" | "end";

const DELIMITERS = /* @__PURE__ */ byteSet(/[\0- (),;=/]/);
const NUMBER_BYTES = /* @__PURE__ */ byteSet(/[\d.Ee+-]/);
/** More of a token than a message shows. */
const MAX_TEXT_LENGTH = 256;

/** The tokens of one record, one at a time, without an object for each. */
export class Tokens {
  readonly bytes: Uint8Array;
  /** Holds the value of a `number` token. */
  readonly number = new NumberScanner();
  token: Token = "end";
  start = 0;
  end = 0;
  limit = 0;
  /** Of a `string` token. */
  quoting: Quoting = "standard";

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Moves to the first token of a range. */
  open(start: number, limit: number): Token {
    this.end = start;
    this.limit = limit;
    return this.next();
  }

  next(): Token {
    const { bytes, limit } = this;
    let at = this.end;
    if (at < limit && ((bytes[at] ?? 0) <= SPACE || bytes[at] === SLASH)) at = this.#skipTrivia(at);
    this.start = at;
    this.end = Math.min(at + 1, limit);
    return (this.token = at < limit ? this.#classify(at) : "end");
  }

  /** Unlike a comparison with `token`, this does not make TypeScript assume that the token stays. */
  is(token: Token): boolean {
    return this.token === token;
  }

  /** Whether the token cannot be part of a value. */
  isSeparator(): boolean {
    const { token } = this;
    return token === "," || token === ")" || token === ";" || token === "end";
  }

  skipComma(): boolean {
    if (this.token !== ",") return false;
    this.next();
    return true;
  }

  /** Moves to the separator after the current value, however deeply that is nested. */
  skipValue(): void {
    for (let depth = 0; depth > 0 ? !this.is("end") && !this.is(";") : !this.isSeparator(); this.next()) {
      if (this.is("(")) depth++;
      else if (this.is(")")) depth--;
    }
  }

  /** Of an `id` token. */
  id(): number {
    return digitsValue(this.bytes, this.start + 1, this.end);
  }

  /** A `keyword` or `item` token's name, in upper case. */
  name(): string {
    const margin = this.token === "item" ? 1 : 0;
    return keywordAt(this.bytes, this.start + margin, this.end - margin);
  }

  /** The token for a message. */
  text(): string {
    if (this.token === "end") return "the end of the record";
    const text = withoutLineBreaks(this.bytes, this.start, Math.min(this.end, this.start + MAX_TEXT_LENGTH));
    return excerpt(text, 0, text.length);
  }

  #skipTrivia(from: number): number {
    const { bytes, limit } = this;
    let at = skipSpaces(bytes, from, limit);
    while (at < limit && startsComment(bytes, at)) {
      const end = commentEnd(bytes, at, limit);
      at = end < 0 ? limit : skipSpaces(bytes, end, limit);
    }
    return at;
  }

  #classify(at: number): Token {
    const { bytes, limit } = this;
    const byte = bytes[at] ?? 0;
    if (byte === COMMA) return ",";
    if (byte === OPEN) return "(";
    if (byte === CLOSE) return ")";
    if (byte === HASH) return this.#word("id", at + 1, digitsEnd(bytes, at + 1, limit));
    if (byte === DOLLAR) return "$";
    if (byte === SEMICOLON) return ";";
    if (byte === EQUALS) return "=";
    if (byte === STAR) return "*";
    if (byte === QUOTE) return this.#string(at);
    if (byte === DOUBLE_QUOTE) return this.#binary(at);
    if (isLetter(byte) || byte === 0x21) return this.#word("keyword", at, keywordEnd(bytes, at, limit));
    return byte === POINT ? this.#itemOrNumber(at) : this.#number(at);
  }

  #itemOrNumber(at: number): Token {
    const { bytes, limit } = this;
    const nameEnd = keywordEnd(bytes, at + 1, limit);
    const point = skipLineBreaks(bytes, nameEnd);
    if (point >= limit || bytes[point] !== POINT) return this.#number(at);
    return this.#word(nameEnd > at + 1 ? "item" : "junk", at, point + 1);
  }

  #number(at: number): Token {
    const { bytes, limit } = this;
    const token = this.#word("number", at, this.number.scan(bytes, at, limit));
    return isLineBreak(bytes[this.end]) ? this.#wrappedNumber(at, token) : token;
  }

  /** Reads a number again, from a copy without line breaks, if it goes on after the one that ended `firstLine`. */
  #wrappedNumber(start: number, firstLine: Token): Token {
    const end = runEnd(this.bytes, start, this.limit, NUMBER_BYTES);
    if (end <= this.end) return firstLine;
    const text = withoutLineBreaks(this.bytes, start, end);
    return this.#word(this.number.scan(text, 0, text.length) === text.length ? "number" : "junk", start, end);
  }

  /** A token that is empty or runs into other characters, as `1.#INF` does, is junk up to the next delimiter. */
  #word(token: Token, start: number, end: number): Token {
    const { bytes, limit } = this;
    let at = Math.max(end, this.end);
    while (at < limit && DELIMITERS[bytes[at] ?? 0] === 0) at++;
    this.end = at;
    return end > start && at === end ? token : "junk";
  }

  #string(at: number): Token {
    if (this.#closes(at, "standard") || this.#closes(at, "doubled") || this.#closes(at, "single")) return "string";
    this.end = this.limit;
    return "junk";
  }

  #closes(at: number, quoting: Quoting): boolean {
    this.quoting = quoting;
    return (this.end = stringEnd(this.bytes, at, this.limit, quoting)) >= 0;
  }

  #binary(from: number): Token {
    const { bytes, limit } = this;
    let at = from + 1;
    while (at < limit && bytes[at] !== DOUBLE_QUOTE && bytes[at] !== COMMA && bytes[at] !== CLOSE) at++;
    const isClosed = at < limit && bytes[at] === DOUBLE_QUOTE;
    this.end = isClosed ? at + 1 : at;
    return isClosed ? "binary" : "junk";
  }
}
