import type { InexactLiteral } from "../../model/inexact.js";

/** Gives the file's text for a value that was not read exactly, and `undefined` for any other. */
export type KeptText = (value: number | string) => string | undefined;

/** For one pass over an attribute. Several texts can read as one value, so each is given once, in its turn. */
export function keptTextOf(literals: readonly InexactLiteral[], attribute: string): KeptText | undefined {
  if (literals.length === 0) return undefined;
  const texts = new Map<number | string, (string | undefined)[]>();
  for (const { value, text } of literals.filter((literal) => literal.attribute === attribute).reverse()) {
    if (texts.get(value)?.push(text) === undefined) texts.set(value, [text]);
  }
  return (value) => texts.get(value)?.pop();
}
