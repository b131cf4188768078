import type { Logical } from "../values.js";

/** Clause 12.5 of ISO 10303-11. Positions and lengths count characters, not UTF-16 units. */
type Operand = string | undefined;

export function characterCount(text: Operand): number | undefined {
  return text === undefined ? undefined : Array.from(text).length;
}

export function joinText(left: Operand, right: Operand): Operand {
  return left === undefined || right === undefined ? undefined : left + right;
}

/** From 1, both ends included. */
export function sliceText(text: Operand, first: number | undefined, last: number | undefined): Operand {
  if (text === undefined || first === undefined || last === undefined) return undefined;
  const characters = Array.from(text);
  return first < 1 || first > last || last > characters.length ? undefined : characters.slice(first - 1, last).join("");
}

export function upperCase(text: Operand): Operand {
  return text?.toUpperCase();
}

/** The built-in VALUE. */
export function parseNumber(text: Operand): number | undefined {
  const value = text !== undefined && /^\s*[+-]?\d+(\.\d*)?(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

const CLASSES = new Map([
  ["@", /[A-Za-z]/],
  ["^", /[A-Z]/],
  ["#", /\d/],
  ["?", /[^]/],
]);

/** Clause 12.2.5. It tracks every position that the pattern can have reached, so no pattern makes it backtrack. */
export function like(text: Operand, pattern: Operand): Logical {
  if (text === undefined || pattern === undefined) return "UNKNOWN";
  const characters = Array.from(text);
  let reached = new Set([0]);
  for (const [, negation, escape, sign = ""] of pattern.matchAll(/(!?)(\\?)([^])/gu)) {
    const wildcard = escape === "" ? sign : "";
    const next = new Set<number>();
    for (const start of reached) {
      const character = characters[start];
      if (wildcard === "&") next.add(characters.length);
      else if (wildcard === "*") for (let end = start; end <= characters.length && !next.has(end); end++) next.add(end);
      else if (wildcard === "$")
        next.add(characters.includes(" ", start) ? characters.indexOf(" ", start) : characters.length);
      else if (
        character !== undefined &&
        (CLASSES.get(wildcard)?.test(character) ?? character === sign) === (negation === "")
      ) {
        next.add(start + 1);
      }
    }
    reached = next;
  }
  return reached.has(characters.length);
}
