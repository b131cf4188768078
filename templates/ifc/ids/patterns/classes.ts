import { complement, escapedSet, namedSet, only, range, remembered, type CharacterSet } from "./character-sets.js";
import type { Cursor } from "./cursor.js";
import { PatternError } from "./error.js";

const CONTROLS: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };
const PUNCTUATION = "\\|.-^?*+{}()[]";

/** What follows a backslash: one character, or a set of them. */
export function readEscape(cursor: Cursor): string | CharacterSet {
  const start = cursor.offset - 1;
  const letter = cursor.take();
  if (letter === "") throw new PatternError("the pattern ends in a backslash", start);
  if (PUNCTUATION.includes(letter)) return letter;
  if (letter === "p") return readNamedSet(cursor, start);
  if (letter === "P") return complement(readNamedSet(cursor, start));
  if (letter === "/") {
    cursor.warn('XML Schema has no "\\/", so other checkers may refuse it; write "/"', start);
    return letter;
  }
  const meant = CONTROLS[letter] ?? escapedSet(letter);
  if (meant === undefined) throw new PatternError(`XML Schema has no escape \\${letter}`, start);
  return meant;
}

function readNamedSet(cursor: Cursor, start: number): CharacterSet {
  const name = cursor.skip("{") ? cursor.takeWhile(/[\w-]/) : "";
  if (name === "" || !cursor.skip("}")) throw new PatternError("\\p must be followed by a name in braces", start);
  const set = namedSet(name);
  if (set === undefined) throw new PatternError(`${name} is no Unicode category or block of XML Schema`, start);
  return set;
}

/** What follows a "[", as far as its "]". */
export function readClass(cursor: Cursor): CharacterSet {
  const start = cursor.offset - 1;
  const isNegated = cursor.skip("^");
  const members: CharacterSet[] = [];
  while (!cursor.isAtEnd && !cursor.sees("]") && !cursor.sees("-[")) members.push(readMember(cursor));
  const excluded = cursor.skip("-[") ? cursor.nested(() => readClass(cursor)) : undefined;
  if (!cursor.skip("]")) throw new PatternError('"[" is not closed', start);
  if (members.length === 0) throw new PatternError("a class must not be empty", start);
  return remembered((code) => members.some((has) => has(code)) !== isNegated && excluded?.(code) !== true);
}

/** As in XML Schema 1.1, a hyphen that makes no range is itself wherever it stands, as in `[\w-.]`. */
function readMember(cursor: Cursor): CharacterSet {
  const start = cursor.offset;
  const first = readCharacter(cursor);
  if (typeof first !== "string") return first;
  if (cursor.sees("-]") || cursor.sees("-[") || cursor.sees("--[") || !cursor.skip("-")) return only(first);
  const last = readCharacter(cursor);
  if (typeof last !== "string") throw new PatternError("a range must end in one character", start);
  const [from = 0, to = Infinity] = [first.codePointAt(0), last.codePointAt(0)];
  if (from > to) throw new PatternError(`the range ${first}-${last} runs backwards`, start);
  return range(from, to);
}

function readCharacter(cursor: Cursor): string | CharacterSet {
  if (cursor.sees("[")) throw new PatternError('in a class, "[" must be written \\[', cursor.offset);
  return cursor.skip("\\") ? readEscape(cursor) : cursor.take();
}
