import { CLOSE, COMMA, HASH, OPEN, QUOTE, SEMICOLON, SLASH, ZERO } from "./characters.js";
import { byteSet, commentEnd, isDigit, skipSpaces, skipSpacesBack, startsComment } from "./characters.js";
import { digitsEnd, digitsValue } from "./numbers.js";
import { roughEnd } from "./rough-end.js";
import { stringEnd } from "./string-end.js";

/** An `=` among parameters belongs to the next record, and so does the `_` of `FILE_NAME` in a header. */
const DATA_STOPS = /* @__PURE__ */ byteSet(/[#'/;=]/);
const HEADER_STOPS = /* @__PURE__ */ byteSet(/[#'/;=_]/);

/** Finds where statements end, without reading their values. It only moves forward, in linear time on any input. */
export class Scanner {
  readonly bytes: Uint8Array;
  inHeader = true;
  /** The highest id in any statement so far, among the ids that leave room for new ones above them. */
  highestMention = 0;
  /** How far a search for a statement's end has run in vain. No later one runs over the same bytes again. */
  #failedAt = 0;
  #hasCommentEnds = true;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Passes spaces and comments. It stops at a comment that is never closed. */
  skipTrivia(from: number): number {
    const { bytes } = this;
    let at = skipSpaces(bytes, from, bytes.length);
    while (startsComment(bytes, at) && this.#hasCommentEnds) {
      const end = commentEnd(bytes, at, bytes.length);
      if (end < 0) this.#hasCommentEnds = false;
      else at = skipSpaces(bytes, end, bytes.length);
    }
    return at;
  }

  /** The offset after the statement whose parameters start at `from`. */
  statementEnd(from: number): number {
    const { bytes } = this;
    const rough = from < this.#failedAt ? roughEnd(bytes, from, this.inHeader) : bytes.length;
    const end = this.#exactEnd(from, rough <= this.#failedAt ? rough : bytes.length);
    return end < 0 ? this.brokenEnd(from) : end;
  }

  /** The offset after text that cannot be parsed. */
  brokenEnd(from: number): number {
    const { bytes } = this;
    const end = skipSpacesBack(bytes, roughEnd(bytes, from, this.inHeader), from);
    for (let at = from; at < end; at++) {
      if (bytes[at] === HASH) this.mention(digitsValue(bytes, at + 1, digitsEnd(bytes, at + 1, end)));
    }
    return end;
  }

  mention(id: number): void {
    if (id > this.highestMention && id < 2 ** 52) this.highestMention = id;
  }

  /** -1 where the statement is not well formed. This loop sees nearly every byte of a file. */
  #exactEnd(from: number, limit: number): number {
    const { bytes } = this;
    const stops = this.inHeader ? HEADER_STOPS : DATA_STOPS;
    let at = from;
    while (at < limit) {
      const byte = bytes[at++] ?? 0;
      if (stops[byte] === 0) continue;
      if (byte === HASH) {
        let id = 0;
        for (; at < limit && isDigit(bytes[at] ?? 0); at++) id = id * 10 + ((bytes[at] ?? 0) - ZERO);
        this.mention(id);
        continue;
      }
      const before = bytes[skipSpacesBack(bytes, at - 1, from) - 1];
      if (byte === SEMICOLON && (before === CLOSE || before === SLASH)) return at;
      const end = this.#enclosedEnd(at - 1, before, limit);
      if (end < 0) break;
      at = end;
    }
    this.#failedAt = Math.max(this.#failedAt, at);
    return -1;
  }

  /** The offset after the string or comment at `at`, negative where there is none that is in its place and closed. */
  #enclosedEnd(at: number, before: number | undefined, limit: number): number {
    const { bytes } = this;
    if (startsComment(bytes, at)) {
      const end = commentEnd(bytes, at, limit);
      if (end < 0) this.#failedAt = Math.max(this.#failedAt, limit);
      return end;
    }
    if (bytes[at] !== QUOTE || (before !== OPEN && before !== COMMA && before !== SLASH)) return -1;
    const end = stringEnd(bytes, at, limit, "standard");
    if (end < 0) this.#failedAt = Math.max(this.#failedAt, -end);
    return end;
  }
}
