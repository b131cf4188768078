// How an IDS's text is written into TypeScript. It is in the project's own language, so letters are left readable.
import { docComment } from "../../generator/printing/comments.js";
import { commentText, quotedProse } from "../../generator/printing/text.js";

/** The name under which a module imports the bindings' types. No specification's name starts in lower case. */
export const BINDINGS = "ifc";

export function memberKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quotedProse(name);
}

/** Plain data on one line, without its undefined members. Its keys are ours, never the IDS's. */
export function dataLiteral(value: unknown): string {
  if (typeof value === "string") return quotedProse(value);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(dataLiteral).join(", ")}]`;
  const members = dataMembers(value);
  return members.length === 0 ? "{}" : `{ ${members.join(", ")} }`;
}

export function dataMembers(object: object): string[] {
  return Object.entries(object).flatMap(([key, item]) => (item === undefined ? [] : `${key}: ${dataLiteral(item)}`));
}

/** A doc comment of the paragraphs that are given, as lines. */
export function docLines(...paragraphs: readonly (string | undefined)[]): string[] {
  const text = paragraphs
    .map((paragraph = "") => paragraph.replace(/\p{Bidi_Control}/gu, "").split("\n"))
    .map((lines) =>
      lines
        .map((line) => line.trim())
        .join("\n")
        .trim(),
    )
    .filter(Boolean)
    .join("\n\n");
  return commentText(docComment(undefined, text))
    .split("\n")
    .filter(Boolean)
    .map((line) => line.trimEnd());
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
