import type { InexactLiteral } from "../model/inexact.js";
import { latin1 } from "./characters.js";
import { isZero } from "./numbers.js";
import type { AttributeSpan } from "./record-decoder.js";
import type { StringDecoder } from "./strings.js";
import type { Tokens } from "./tokens.js";

type Literal = Omit<InexactLiteral, "attribute">;

/** Those in a record's attributes, in file order. */
export function inexactLiteralsIn(
  spans: readonly AttributeSpan[],
  tokens: Tokens,
  strings: StringDecoder,
): InexactLiteral[] {
  return spans.flatMap(({ slot, start, end }) => {
    if (slot === undefined) return [];
    const literals: InexactLiteral[] = [];
    for (tokens.open(start, end); !tokens.is("end"); tokens.next()) {
      const literal = numberLiteral(tokens) ?? stringLiteral(tokens, strings);
      if (literal !== undefined) literals.push({ attribute: slot.name, ...literal });
    }
    const inexactValues = new Set(literals.flatMap(({ value, text }) => (text === undefined ? [] : [value])));
    return literals.filter(({ value }) => inexactValues.has(value));
  });
}

/** Whether a number token is not 0, but reads as 0. */
export function underflows({ number, bytes, start, end }: Tokens): boolean {
  return number.value === 0 && !isZero(bytes, start, end);
}

/** Whether a number token is whole, with or without a point, and reads as another whole number. */
export function losesDigits(tokens: Tokens): boolean {
  const { value } = tokens.number;
  const digits = Math.abs(value) > Number.MAX_SAFE_INTEGER ? wholeDigits(tokens) : undefined;
  // The shortest digits that identify a double are also those that are printed for it, so they are not lost.
  return digits !== undefined && BigInt(digits) !== BigInt(value) && String(BigInt(digits)) !== String(value);
}

/** A number that more than one text can stand for. */
function numberLiteral(tokens: Tokens): Literal | undefined {
  if (!tokens.is("number")) return undefined;
  const { value } = tokens.number;
  if (value === 0) return { value, text: underflows(tokens) ? textOf(tokens) : undefined };
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return undefined;
  return { value, text: wholeDigits(tokens) };
}

function wholeDigits(tokens: Tokens): string | undefined {
  return /^([-+]?\d+)(\.0*)?$/.exec(textOf(tokens))?.[1];
}

/** A string that more than one text can stand for. */
function stringLiteral(tokens: Tokens, strings: StringDecoder): Literal | undefined {
  if (!tokens.is("string") || tokens.quoting === "single") return undefined;
  const value = strings.decode(tokens.bytes, tokens.start + 1, tokens.end - 1, tokens.quoting);
  if (!value.includes("\ufffd")) return undefined;
  return { value, text: strings.hasUndecodableBytes ? textOf(tokens) : undefined };
}

function textOf({ bytes, start, end }: Tokens): string {
  return latin1(bytes, start, end).replace(/[\r\n]/g, "");
}
