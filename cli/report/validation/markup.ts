import { printable } from "../../../express/printable.js";

/** What XML 1.0 forbids besides control codes: half a surrogate pair, and the last two code points of the first plane. */
const FORBIDDEN = /[\p{Surrogate}\uFFFE\uFFFF]/gu;

const REFERENCES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Any text as the content of an XML or HTML element, or of an attribute in double quotes. */
export function escaped(text: string): string {
  return printable(text)
    .replace(FORBIDDEN, "\uFFFD")
    .replace(/[&<>"]/g, (character) => REFERENCES[character] ?? character);
}
