import { CLOSE, COMMA, EQUALS, OPEN, QUOTE, SEMICOLON, SLASH, UNDERSCORE } from "./characters.js";
import { isLineBreak, skipSpaces, skipSpacesBack } from "./characters.js";
import { commentEnd, startsComment } from "./line-breaks.js";
import { roughEnd } from "./rough-end.js";
import { stringEnd } from "./string-end.js";
import { firstMatch, matches, repeated, wordsOf } from "./words.js";

/** Finds where statements end, without reading their values. It only moves forward, in linear time on any input. */
export class Scanner {
  readonly bytes: Uint8Array;
  inHeader = true;
  /** Where the first comment starts that is not closed. */
  openCommentStart = Infinity;
  readonly #words: DataView;
  /** How far a search for a statement's end has run in vain. No later one runs over the same bytes again. */
  #failedAt = 0;
  #hasCommentEnds = true;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.#words = wordsOf(bytes);
  }

  /** Whether some statement so far was not well formed. */
  get hasFailed(): boolean {
    return this.#failedAt > 0;
  }

  /** Passes spaces and comments. It stops at a comment that is never closed. */
  skipTrivia(from: number): number {
    const { bytes } = this;
    let at = skipSpaces(bytes, from, bytes.length);
    while (startsComment(bytes, at) && this.#hasCommentEnds) {
      const end = commentEnd(bytes, at, bytes.length);
      if (end >= 0) at = skipSpaces(bytes, end, bytes.length);
      else {
        this.#hasCommentEnds = false;
        this.openCommentStart = Math.min(this.openCommentStart, at);
      }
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
    return skipSpacesBack(this.bytes, roughEnd(this.bytes, from, this.inHeader), from);
  }

  /** The offset after a keyword that no parameters follow. What looks like its second line may be the next statement. */
  bareKeywordEnd(start: number, end: number): number {
    const lineBreak = this.bytes.subarray(start, end).findIndex(isLineBreak);
    return this.brokenEnd(lineBreak < 0 ? this.skipTrivia(end) : start + lineBreak);
  }

  /** -1 where the statement is not well formed. */
  #exactEnd(from: number, limit: number): number {
    const { bytes } = this;
    let at = from;
    while ((at = this.#nextStop(at, limit)) < limit) {
      const before = bytes[skipSpacesBack(bytes, at, from) - 1];
      if (bytes[at] === SEMICOLON && (before === CLOSE || before === SLASH)) return at + 1;
      const end = this.#enclosedEnd(at, before, limit);
      if (end < 0) break;
      at = end;
    }
    this.#failedAt = Math.max(this.#failedAt, at);
    return -1;
  }

  /**
   * The next byte that may start a string or comment, or end the statement. An `=` among parameters belongs to the next
   * record, and so does the `_` of `FILE_NAME` in a header. This loop sees most of a file.
   */
  #nextStop(from: number, limit: number): number {
    const words = this.#words;
    const next = this.inHeader ? UNDERSCORE : EQUALS;
    const semicolons = repeated(SEMICOLON);
    const quotes = repeated(QUOTE);
    const slashes = repeated(SLASH);
    const nexts = repeated(next);
    let at = from;
    for (; at + 4 <= limit; at += 4) {
      const word = words.getInt32(at, true);
      const flags = matches(word, semicolons) | matches(word, quotes) | matches(word, slashes) | matches(word, nexts);
      if (flags !== 0) return at + firstMatch(flags);
    }
    while (at < limit && ![SEMICOLON, QUOTE, SLASH, next].includes(words.getUint8(at))) at++;
    return at;
  }

  /** The offset after the string or comment at `at`, negative where there is none that is in its place and closed. */
  #enclosedEnd(at: number, before: number | undefined, limit: number): number {
    const { bytes } = this;
    if (startsComment(bytes, at)) {
      const end = commentEnd(bytes, at, limit);
      if (end < 0) {
        this.#failedAt = Math.max(this.#failedAt, limit);
        this.openCommentStart = Math.min(this.openCommentStart, at);
      }
      return end;
    }
    if (bytes[at] !== QUOTE || (before !== OPEN && before !== COMMA && before !== SLASH)) return -1;
    const end = stringEnd(bytes, at, limit, "standard");
    if (end < 0) this.#failedAt = Math.max(this.#failedAt, -end);
    return end;
  }
}
