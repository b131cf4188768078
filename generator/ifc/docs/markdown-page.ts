import type { Part } from "../../documentation.js";
import { descriptionOf, textKey, type Page } from "./page.js";

const SECTIONS = new Map<string, Part["kind"]>([
  ["attributes", "attribute"],
  ["items", "item"],
  ["formal propositions", "rule"],
  ["uniquerules", "rule"],
]);

/** The text before the first section describes the declaration; a third-level heading, one of its parts or concepts. */
export function parseMarkdownPage(declaration: string, text: string): Page {
  const [introduction = "", ...sections] = splitAtHeadings(text.replace(/\r\n?/g, "\n"), "## ");
  const texts = new Map([[textKey(), descriptionOf(declaration, introduction.replace(/^\s*# .*/, ""))]]);
  const concepts = new Set<string>();
  for (const section of sections) {
    const [heading = "", ...parts] = splitAtHeadings(section, "### ");
    const title = heading.trim().split("\n")[0]?.trim().toLowerCase() ?? "";
    const kind = SECTIONS.get(title);
    for (const part of parts) {
      const [firstLine = "", ...lines] = part.split("\n");
      const name = firstLine.trim().replace(/ #+$/, "").trim();
      if (kind !== undefined) texts.set(textKey({ kind, name }), descriptionOf(name, lines.join("\n")));
      else if (title === "concepts" && name !== "") concepts.add(name);
    }
  }
  return { texts, names: new Map(), concepts: [...concepts] };
}

/** The text before the first heading, and then each heading with its text. A line in a code block is no heading. */
function splitAtHeadings(text: string, mark: string): string[] {
  const parts: string[][] = [[]];
  let isCode = false;
  for (const line of text.split("\n")) {
    if (/^(```[^`]*$|~~~)/.test(line)) isCode = !isCode;
    if (!isCode && line.startsWith(mark)) parts.push([line.slice(mark.length)]);
    else parts.at(-1)?.push(line);
  }
  return parts.map((lines) => lines.join("\n"));
}
