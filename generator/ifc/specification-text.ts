import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { decodeSchemaText } from "../../express/decode.js";
import { BindgenError, reasonOf } from "../../express/errors.js";
import type { Description, Documentation } from "../documentation.js";
import { deprecationIn } from "./deprecation.js";

const END_OF_SUMMARY = /<!--\s*end of short definition\s*-->/i;
const SECTIONS: Readonly<Record<string, "attribute" | "item" | "rule">> = {
  attributes: "attribute",
  items: "item",
  "formal propositions": "rule",
};

/** Reads a folder of the IFC specification's text: a Markdown file for each declaration, at any depth. */
export function readSpecificationText(folders: readonly string[]): Documentation {
  const paths = new Map(folders.flatMap((folder) => [...pagesIn(folder)]));
  const pages = new Map<string, ReadonlyMap<string, Description>>();
  return (declaration, part) => {
    const name = declaration.toLowerCase();
    const path = paths.get(name);
    if (path === undefined) return undefined;
    const page = pages.get(name) ?? parsePage(declaration, decodeSchemaText(attempt(path, () => readFileSync(path))));
    pages.set(name, page);
    return page.get(part === undefined ? "" : `${part.kind} ${part.name.toLowerCase()}`);
  };
}

function pagesIn(folder: string): Map<string, string> {
  const paths = new Map<string, string>();
  for (const path of attempt(folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" }))
    .map((each) => each.replaceAll("\\", "/"))
    .sort()) {
    const name = /^(\w+)\.md$/i.exec(basename(path))?.[1]?.toLowerCase();
    if (name !== undefined && !paths.has(name)) paths.set(name, join(folder, path));
  }
  if (paths.size === 0) throw new BindgenError(`--docs: ${folder} holds no Markdown file named after a declaration.`);
  return paths;
}

function attempt<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new BindgenError(`--docs: cannot read ${path}: ${reasonOf(error)}.`);
  }
}

/** The text before the first section describes the declaration; a third-level heading, one of its parts. */
function parsePage(declaration: string, text: string): Map<string, Description> {
  const [introduction = "", ...sections] = text.replace(/\r\n?/g, "\n").split(/^## +/m);
  const page = new Map([["", describe(declaration, introduction.replace(/^\s*# .*/, ""))]]);
  for (const section of sections) {
    const [heading = "", ...parts] = section.split(/^### +/m);
    const title = heading.trim().split("\n")[0]?.trim().toLowerCase() ?? "";
    if (!Object.hasOwn(SECTIONS, title)) continue;
    for (const part of parts) {
      const [name = "", ...lines] = part.split("\n");
      page.set(`${SECTIONS[title] ?? ""} ${name.trim().toLowerCase()}`, describe(name.trim(), lines.join("\n")));
    }
  }
  return page;
}

/** Pictures, layout marks and the history of changes are of no use in an editor. */
function describe(name: string, markdown: string): Description {
  const [summary = ""] = markdown.split(END_OF_SUMMARY);
  const paragraphs = summary
    .replace(/<!--[^]*?-->|!\[[^\]]*\]\([^)]*\)|^\{ ?\.[^}\n]*\}$/gm, "")
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.replace(/[ \t]+$/gm, "").trim())
    .filter((paragraph) => !/^>*\s*$|^>+\s*(HISTORY|(IFC[\w. ]*? )?(CHANGE|DEPRECATION))\b/.test(paragraph));
  return { text: paragraphs.join("\n\n"), deprecation: deprecationIn(name, markdown) };
}
