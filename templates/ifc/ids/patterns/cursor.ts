import { PatternError } from "./error.js";

export const MAX_PATTERN_NESTING = 100;

export interface PatternWarning {
  readonly message: string;
  /** Where in the pattern, in UTF-16 code units from 0. */
  readonly offset: number;
}

/** A place in a pattern's text. */
export class Cursor {
  readonly warnings: PatternWarning[] = [];
  offset = 0;
  readonly #source: string;
  #depth = 0;

  constructor(source: string) {
    this.#source = source;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.#source.length;
  }

  sees(text: string): boolean {
    return this.#source.startsWith(text, this.offset);
  }

  /** Steps over the text, if it comes next. */
  skip(text: string): boolean {
    const isNext = this.sees(text);
    if (isNext) this.offset += text.length;
    return isNext;
  }

  /** The next character, or "" at the end. */
  take(): string {
    const code = this.#source.codePointAt(this.offset);
    const character = code === undefined ? "" : String.fromCodePoint(code);
    this.offset += character.length;
    return character;
  }

  takeWhile(allowed: RegExp): string {
    const start = this.offset;
    while (allowed.test(this.#source.charAt(this.offset))) this.offset++;
    return this.#source.slice(start, this.offset);
  }

  /** Reads what is inside a group or class. The limit keeps all recursion over a pattern shallow. */
  nested<Result>(read: () => Result): Result {
    if (++this.#depth > MAX_PATTERN_NESTING)
      throw new PatternError(`groups and classes are nested more than ${MAX_PATTERN_NESTING} deep`, this.offset);
    const result = read();
    this.#depth--;
    return result;
  }

  /** Each message is given once. */
  warn(message: string, offset: number): void {
    if (!this.warnings.some((warning) => warning.message === message)) this.warnings.push({ message, offset });
  }
}
