/** A string literal that is the same text in any editor: everything but printable ASCII is escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A string literal in which only the characters that cannot be seen are escaped. */
export function quotedProse(text: string): string {
  return JSON.stringify(text).replace(/[\p{C}\p{Z}]/gu, (character) => quoted(character).slice(1, -1));
}

/** A doc comment for a place that has no ts-morph structure. */
export function commentText([text]: readonly string[]): string {
  if (text === undefined) return "";
  return text.includes("\n") ? `/**\n${text.replace(/^/gm, " * ")}\n */\n` : `/** ${text} */\n`;
}

/** An object literal. Prettier keeps it spread over lines, as its first entry starts a new one. */
export function objectLiteral(entries: readonly string[]): string {
  return entries.length === 0 ? "{}" : `{\n${entries.map((entry) => `${entry},\n`).join("")}}`;
}

export function unionOf(members: readonly string[]): string {
  return members.length === 0 ? "never" : [...new Set(members)].join(" | ");
}
