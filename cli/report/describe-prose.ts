import type { Description, Prose } from "../../describe/index.js";
import { groupBy } from "../../upgrade/diff/pairs.js";
import { indented, wrapped, type Section } from "./page.js";

/** The Markdown keeps its line breaks, which lists and tables need. */
export function proseLines({ description }: Prose): string[] {
  return description?.split("\n").flatMap(wrapped) ?? [];
}

export function namesSection({ names = {} }: Description): Section {
  const width = Math.max(0, ...Object.keys(names).map(({ length }) => length));
  return ["Names", Object.entries(names).map(([language, name]) => `${language.padEnd(width)}  ${name}`)];
}

export function conceptsSection(description: Description): Section {
  const concepts = description.kind === "entity" ? (description.concepts ?? []) : [];
  const groups = [...groupBy(concepts, ({ owner }) => owner)];
  return ["Concepts", groups.flatMap(([owner, own]) => [owner, ...indented(own.map(({ name }) => name))])];
}
