import type { Description, Part } from "../../documentation.js";
import { deprecationIn } from "../deprecation.js";

const END_OF_SUMMARY = /<!--\s*end of short definition\s*-->/i;

/** What one file of the specification says of a declaration. */
export interface Page {
  /** By `textKey`. */
  readonly texts: ReadonlyMap<string, Description>;
  /** By language tag. */
  readonly names: ReadonlyMap<string, string>;
  readonly concepts: readonly string[];
}

/** Without a part, the key of the declaration's own text. */
export function textKey(part?: Part): string {
  return part === undefined ? "" : `${part.kind} ${part.name.toLowerCase()}`;
}

/** Pictures, layout marks and the history of changes are of no use in an editor. */
export function descriptionOf(name: string, markdown: string): Description {
  const [summary = ""] = markdown.split(END_OF_SUMMARY);
  const paragraphs = summary
    .replace(/<!--[^]*?-->|!\[[^\]]*\]\([^)]*\)|^\{ ?\.[^}\n]*\}$/gm, "")
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/[ \t]+$/gm, "").trim())
    .filter((paragraph) => !/^>*\s*$|^>+\s*(HISTORY|(IFC[\w. ]*? )?(CHANGE|DEPRECATION))\b/.test(paragraph));
  return { text: paragraphs.join("\n\n"), deprecation: deprecationIn(name, markdown) };
}

/** A name on one line, or `undefined` for a blank one. */
export function tidyName(name: string | undefined): string | undefined {
  return name?.replace(/\s+/g, " ").trim() || undefined;
}
