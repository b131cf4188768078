/** A string literal that is the same text in any editor: everything but printable ASCII is escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The `docs` of a ts-morph structure. */
export function docs(...parts: (string | undefined)[]): string[] {
  const text = parts.filter((part) => part !== undefined).join(" ");
  return text === "" ? [] : [text.replaceAll("*/", "*\\/")];
}

export function specificationLink(address: string | undefined): string | undefined {
  return address && `[Specification](${address})`;
}

/** An object literal. Prettier keeps it spread over lines, as its first entry starts a new one. */
export function objectLiteral(entries: readonly string[]): string {
  return entries.length === 0 ? "{}" : `{\n${entries.map((entry) => `${entry},\n`).join("")}}`;
}

export function unionOf(members: readonly string[]): string {
  return members.length === 0 ? "never" : [...new Set(members)].join(" | ");
}
