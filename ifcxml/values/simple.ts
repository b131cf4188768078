import { describeType, type ValueType } from "../../templates/schema/value-type.js";
import { parseBinary } from "../../templates/step/binary.js";
import type { Binary } from "../../templates/values.js";
import type { Content } from "../drafts.js";
import { quoted } from "../problems.js";
import type { Site } from "./site.js";

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const DECIMAL_COMMA = /^[-+]?\d+,\d+(e[-+]?\d+)?$/i;

const TRUTH_VALUES = new Map<string, boolean | "UNKNOWN">([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
  ["unknown", "UNKNOWN"],
]);

/** The value of a type that a text is, or `undefined` where it is none. */
export function simpleValue(site: Site, type: ValueType, text: string, content: Content): unknown {
  switch (type.kind) {
    case "STRING":
      return detached(text);
    case "REAL":
    case "NUMBER":
    case "INTEGER":
      return numberValue(site, type, text.trim(), content.line);
    case "enumeration":
      return type.items.get(text.trim().toUpperCase());
    case "BOOLEAN":
    case "LOGICAL": {
      const value = TRUTH_VALUES.get(text.trim().toLowerCase());
      return value === "UNKNOWN" && type.kind === "BOOLEAN" ? undefined : value;
    }
    case "BINARY":
      return binaryValue(text.replace(/\s+/g, ""), Number(content.attributes?.get("extraBits") ?? 0));
    default:
      return undefined;
  }
}

/** A copy. The parser's string may be a slice that keeps a whole chunk of the file in memory. */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}

function numberValue(site: Site, type: ValueType, written: string, line: number): number | undefined {
  const { reading, place } = site;
  const hasComma = type.kind !== "INTEGER" && DECIMAL_COMMA.test(written);
  const text = hasComma ? written.replace(",", ".") : written;
  const value = NUMBER.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) return undefined;
  if (hasComma) reading.findings.warn(place, line, `${quoted(written)} has a decimal comma, and is read as ${value}`);
  if (type.kind === "INTEGER" && !Number.isInteger(value))
    reading.findings.error(
      place,
      line,
      `${describeType(type)} takes a whole number, found ${quoted(text)}`,
      "mistyped",
    );
  else if (value === 0 && /^[^e]*[1-9]/i.test(text))
    reading.findings.warn(place, line, `${quoted(text)} is too small to be held, and is read as 0`, "unread");
  else if (Math.abs(value) > Number.MAX_SAFE_INTEGER) keepDigits(site, value, text, line);
  return value;
}

/** A whole number beyond 2^53 is written to STEP with the digits that it has here. */
function keepDigits({ reading, place }: Site, value: number, text: string, line: number): void {
  const digits = /^([-+]?\d+)(\.0*)?$/.exec(text)?.[1];
  const literals = reading.literals.get(place.draft) ?? [];
  literals.push({ attribute: place.member.name, value, text: digits });
  reading.literals.set(place.draft, literals);
  if (digits !== undefined && BigInt(digits) !== BigInt(value))
    reading.findings.warn(place, line, `the whole number ${quoted(text)} is too large to be held exactly`);
}

/** `xs:hexBinary`, whose last `extraBits` are padding. */
function binaryValue(hex: string, extraBits: number): Binary | undefined {
  const bitLength = hex.length * 4 - extraBits;
  if (hex.length % 2 === 1 || ![0, 1, 2, 3, 4, 5, 6, 7].includes(extraBits) || bitLength < 0) return undefined;
  const bytes = parseBinary(`0${hex}`)?.bytes;
  if (bytes === undefined) return undefined;
  if (extraBits > 0) bytes[bytes.length - 1] = (bytes.at(-1) ?? 0) & (0xff << extraBits);
  return Object.freeze({ bytes, bitLength });
}
