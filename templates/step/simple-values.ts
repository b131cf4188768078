import { describeType, type EnumerationType, type SimpleType } from "../schema/value-type.js";
import { parseBinary } from "./binary.js";
import { latin1 } from "./characters.js";
import type { Faults } from "./faults.js";
import { losesDigits, underflows } from "./inexact-literals.js";
import type { StringDecoder } from "./strings.js";
import type { Tokens } from "./tokens.js";

/** The current token as a value of a type that takes one token, or `undefined` where it is none. */
export function simpleValue(
  type: SimpleType | EnumerationType,
  tokens: Tokens,
  strings: StringDecoder,
  faults: Faults,
): unknown {
  const { token, bytes, start, end } = tokens;
  switch (type.kind) {
    case "REAL":
    case "INTEGER":
    case "NUMBER":
      return token === "number" ? numberValue(type, tokens, faults) : undefined;
    case "STRING":
      return token === "string" ? stringValue(tokens, strings, faults) : undefined;
    case "enumeration":
      return token === "item" ? type.items.get(tokens.name()) : undefined;
    case "BOOLEAN":
    case "LOGICAL":
      return token === "item" ? truthValue(type, tokens.name()) : undefined;
    case "BINARY":
      return token === "binary" ? parseBinary(latin1(bytes, start + 1, end - 1)) : undefined;
    case "GENERIC":
      return undefined;
  }
}

function numberValue(type: SimpleType, tokens: Tokens, faults: Faults): number | undefined {
  const { value, form } = tokens.number;
  if (!Number.isFinite(value)) return undefined;
  if (type.kind === "INTEGER" && !Number.isInteger(value)) {
    faults.error("attribute", `${describeType(type)} takes a whole number, found ${tokens.text()}`, "mistyped");
  } else if (type.kind === "INTEGER" && form !== "integer") {
    faults.warn(`the integer ${tokens.text()} is written as a real`);
  } else if (form === "loose" || (form === "integer" && type.kind === "REAL")) {
    faults.warn(`the real ${tokens.text()} should have a digit, then a point, and any E in upper case`);
  } else if (form === "integer" && !Number.isSafeInteger(value)) {
    faults.warn(`the integer ${tokens.text()} is too large to be held exactly`);
  } else if (losesDigits(tokens)) {
    faults.warn(`the whole number ${tokens.text()} is too large to be held exactly`);
  } else if (underflows(tokens)) faults.warn(`the real ${tokens.text()} is too small to be held, and is read as 0`);
  return value;
}

function stringValue({ bytes, start, end, quoting }: Tokens, strings: StringDecoder, faults: Faults): string {
  const text = strings.decode(bytes, start + 1, end - 1, quoting);
  if (quoting === "single")
    faults.error("syntax", "the string has an apostrophe that is not doubled, or is not closed");
  if (strings.warning !== undefined) faults.warn(strings.warning);
  else if (quoting === "doubled") faults.warn("the apostrophe after \\S\\ should not be doubled");
  return text;
}

function truthValue(type: SimpleType, item: string): boolean | "UNKNOWN" | undefined {
  if (item === "T" || item === "F") return item === "T";
  return item === "U" && type.kind === "LOGICAL" ? "UNKNOWN" : undefined;
}
