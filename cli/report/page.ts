import { wrap } from "../../describe/wrap.js";
import { paragraphs } from "./paragraphs.js";

/** 100 columns, less two levels of indentation. */
const LIST_WIDTH = 96;

export type Section = readonly [title: string, lines: readonly string[]];

/** The layout of what `describe` prints. An empty section is left out. */
export function page(heading: readonly string[], sections: readonly Section[]): string[] {
  const shown = sections.filter(([, lines]) => lines.length > 0).map(([title, lines]) => [title, ...indented(lines)]);
  return paragraphs([[...heading], ...shown]);
}

export function listed(names: readonly string[]): string[] {
  return names.length === 0 ? [] : wrapped(names.join(", "));
}

export function wrapped(text: string): string[] {
  return wrap(text, LIST_WIDTH);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}
