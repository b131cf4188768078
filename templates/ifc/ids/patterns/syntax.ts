import { ANY_IN_LINE, only, type CharacterSet } from "./character-sets.js";
import { readClass, readEscape } from "./classes.js";
import { Cursor, type PatternWarning } from "./cursor.js";
import { PatternError } from "./error.js";

export type Expression =
  | { readonly kind: "character"; readonly set: CharacterSet }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Expression[] }
  | { readonly kind: "repetition"; readonly part: Expression; readonly min: number; readonly max: number };

const MAX_LENGTH = 100_000;

/** By the grammar in appendix F of XML Schema 1.0, part 2. */
export function parsePattern(source: string): { expression: Expression; warnings: PatternWarning[] } {
  if (source.length > MAX_LENGTH) throw new PatternError(`it is longer than ${MAX_LENGTH} characters`, 0);
  const cursor = new Cursor(source);
  const expression = readChoice(cursor);
  if (!cursor.isAtEnd) throw new PatternError('")" closes no group', cursor.offset);
  return { expression, warnings: cursor.warnings };
}

function readChoice(cursor: Cursor): Expression {
  const parts = [readSequence(cursor)];
  while (cursor.skip("|")) parts.push(readSequence(cursor));
  return { kind: "choice", parts };
}

function readSequence(cursor: Cursor): Expression {
  const parts: Expression[] = [];
  while (!cursor.isAtEnd && !cursor.sees("|") && !cursor.sees(")")) {
    const part = readAtom(cursor);
    const counts = readQuantifier(cursor);
    parts.push(counts === undefined ? part : { kind: "repetition", part, min: counts[0], max: counts[1] });
  }
  return { kind: "sequence", parts };
}

function readAtom(cursor: Cursor): Expression {
  const start = cursor.offset;
  const character = cursor.take();
  if (character === "(") return cursor.nested(() => readGroup(cursor, start));
  if (character === "[") return { kind: "character", set: readClass(cursor) };
  if (character === ".") return { kind: "character", set: ANY_IN_LINE };
  if ("?*+{".includes(character))
    throw new PatternError(`"${character}" has nothing to repeat; the character itself is \\${character}`, start);
  if ("]}".includes(character))
    throw new PatternError(`"${character}" closes nothing; the character itself is \\${character}`, start);
  const meant = character === "\\" ? readEscape(cursor) : character;
  return { kind: "character", set: typeof meant === "string" ? only(meant) : meant };
}

function readGroup(cursor: Cursor, start: number): Expression {
  if (cursor.skip("?:")) cursor.warn('XML Schema has no "(?:", so other checkers may refuse it; write "("', start);
  if (cursor.sees("?")) throw new PatternError('XML Schema has no lookaround, flag or named group with "(?"', start);
  const inner = readChoice(cursor);
  if (!cursor.skip(")")) throw new PatternError('"(" is not closed', start);
  return inner;
}

function readQuantifier(cursor: Cursor): [min: number, max: number] | undefined {
  const start = cursor.offset;
  if (cursor.skip("?")) return [0, 1];
  if (cursor.skip("*")) return [0, Infinity];
  if (cursor.skip("+")) return [1, Infinity];
  if (!cursor.skip("{")) return undefined;
  const least = cursor.takeWhile(/\d/);
  const most = cursor.skip(",") ? cursor.takeWhile(/\d/) : least;
  if (least === "" || !cursor.skip("}")) throw new PatternError("a count must be {n}, {n,} or {n,m}", start);
  const [min, max] = [Number(least), most === "" ? Infinity : Number(most)];
  if (min > max) throw new PatternError(`the count {${least},${most}} runs backwards`, start);
  return [min, max];
}
