import { quoted, quotedProse } from "./text.js";

/** Prettier's, so that unformatted output is laid out like formatted output. */
const PRINT_WIDTH = 120;
/** A longer string would not fit in 160 columns with its key and indentation. */
const MAX_STRING_LENGTH = 120;

export interface LiteralOptions {
  /** Write a long `Owner.name` or `Owner_name` as a sum of its parts. */
  readonly splitsNames?: boolean;
  /** Leave the letters of all scripts unescaped in strings, for text that people are to read. */
  readonly keepsLetters?: boolean;
}

/** Any text, as the name of a member of an object or interface. */
export function memberName(name: string): string {
  return /^[A-Za-z_][\w$]*$/.test(name) ? name : quoted(name);
}

/** JSON-like data as an expression. Each object or array is on one line if it fits, and else has a line for each entry. */
export function literal(value: unknown, options: LiteralOptions = {}): string {
  return print(value, "", 0, options);
}

function print(value: unknown, indent: string, keyWidth: number, options: LiteralOptions): string {
  if (typeof value === "string" && options.keepsLetters) return quotedProse(value);
  if (typeof value === "string")
    return (options.splitsNames ? piecesOf(value) : [value]).map(quoted).join(` +\n${indent}  `);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = `${indent}  `;
  const isArray = Array.isArray(value);
  const entries = isArray
    ? value.map((item) => print(item, inner, 0, options))
    : Object.entries(value).map(([key, item]) => printEntry(key, item, inner, options));
  const line = isArray ? `[${entries.join(", ")}]` : entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
  const fits = indent.length + keyWidth + line.length < PRINT_WIDTH && !line.includes("\n");
  if (entries.length === 0 || (fits && indent !== "")) return line;
  const body = `\n${entries.map((entry) => `${inner}${entry},\n`).join("")}${indent}`;
  return isArray ? `[${body}]` : `{${body}}`;
}

function printEntry(key: string, value: unknown, indent: string, options: LiteralOptions): string {
  // Without brackets, `__proto__` would set the prototype.
  const name = key === "__proto__" ? `[${quoted(key)}]` : memberName(key);
  // For a key such as `constructor` TypeScript finds the wrong type to expect, and so widens the literals.
  const assertion = key in Object.prototype && typeof value === "object" ? " as const" : "";
  return `${name}: ${print(value, indent, `${name}: ${assertion}`.length, options)}${assertion}`;
}

/** It is cut after a dot where that is enough, so that a search still finds each name. */
function piecesOf(name: string): string[] {
  if (name.length <= MAX_STRING_LENGTH) return [name];
  const dot = name.indexOf(".");
  const cut = dot >= 0 && dot < MAX_STRING_LENGTH ? dot + 1 : MAX_STRING_LENGTH;
  return [name.slice(0, cut), ...piecesOf(name.slice(cut))];
}
