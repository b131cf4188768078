import type { Position, Reporter } from "../diagnostics.js";
import type { Literal } from "./tree.js";

export function numberLiteral(image: string, at: Position, reporter: Reporter): Literal {
  const value = Number(image);
  const integer = /^\d+$/.test(image);
  if (!Number.isFinite(value)) reporter.error(at, "this number is too large");
  else if (integer && !Number.isSafeInteger(value)) reporter.warning(at, "this integer is past 2^53 and is rounded");
  return { kind: "number", value, integer };
}

/** Line ends inside a string become LF, so that a schema means the same on every platform. */
export function simpleString(image: string): Literal {
  return { kind: "string", value: image.slice(1, -1).replaceAll("''", "'").replace(/\r\n?/g, "\n") };
}

/** Clause 7.5.4: eight hexadecimal digits for each character. */
export function encodedString(image: string, at: Position, reporter: Reporter): Literal {
  const digits = image.slice(1, -1);
  const codes = (digits.match(/.{8}/g) ?? []).map((code) => parseInt(code, 16));
  if (/^([\da-f]{8})*$/i.test(digits) && codes.every((code) => code <= 0x10ffff)) {
    return { kind: "string", value: codes.map((code) => String.fromCodePoint(code)).join("") };
  }
  reporter.error(at, "double quotes hold eight hexadecimal digits for each character; plain text takes single quotes");
  return { kind: "string", value: "" };
}

export function logicalLiteral(image: string): Literal {
  const word = image.toUpperCase();
  return { kind: "logical", value: word === "UNKNOWN" ? word : word === "TRUE" };
}
