import { entryOf } from "../../../validate/rule-set.js";
import { BLOCKS } from "./blocks.js";

/** Whether a code point is in the set. */
export type CharacterSet = (code: number) => boolean;

const CATEGORY = /^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;

/** XML's NameStartChar, and what NameChar adds. */
const NAME_START =
  ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}";
const NAME_REST = "\\-.0-9\\xB7\\u0300-\\u036F\\u203F\\u2040";

export const ANY_IN_LINE: CharacterSet = (code) => code !== 0x0a && code !== 0x0d;

export function only(character: string): CharacterSet {
  const wanted = character.codePointAt(0);
  return (code) => code === wanted;
}

export function range(from: number, to: number): CharacterSet {
  return (code) => code >= from && code <= to;
}

export function complement(has: CharacterSet): CharacterSet {
  return (code) => !has(code);
}

/** For a set that is slow to ask, such as a class with thousands of members. */
export function remembered(has: CharacterSet): CharacterSet {
  const answers = new Map<number, boolean>();
  return (code) => {
    let answer = answers.get(code);
    if (answer === undefined) answers.set(code, (answer = has(code)));
    return answer;
  };
}

/** For `\d` and its kin. In upper case, each is its complement. */
export function escapedSet(letter: string): CharacterSet | undefined {
  const members = { d: "\\p{Nd}", w: "^\\p{P}\\p{Z}\\p{C}", s: " \\t\\n\\r", i: NAME_START, c: NAME_START + NAME_REST };
  for (const [lower, each] of Object.entries(members)) {
    if (letter === lower) return engineClass(each);
    if (letter === lower.toUpperCase()) return complement(engineClass(each));
  }
  return undefined;
}

/** For `\p{…}`: a general category such as Lu, or a block such as IsGreek. */
export function namedSet(name: string): CharacterSet | undefined {
  if (CATEGORY.test(name)) return engineClass(`\\p{${name}}`);
  const block = name.startsWith("Is") ? entryOf(BLOCKS, name.slice(2)) : undefined;
  return block && range(...block);
}

/** The engine knows Unicode's categories. It is asked about one character at a time, so it cannot backtrack. */
function engineClass(members: string): CharacterSet {
  const expression = new RegExp(`[${members}]`, "u");
  return (code) => expression.test(String.fromCodePoint(code));
}
