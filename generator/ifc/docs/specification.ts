import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { decodeSchemaText } from "../../../express/decode.js";
import { BindgenError, reasonOf } from "../../../express/errors.js";
import type { Documentation } from "../../documentation.js";
import { parseDocEntity } from "./doc-entity.js";
import { parseMarkdownPage } from "./markdown-page.js";
import { textKey, type Page } from "./page.js";

/**
 * The user's copy of the specification: Markdown files named after declarations, and `DocEntity` files, at any depth.
 * Where several files say the same thing, Markdown counts before XML, and a later folder before an earlier one.
 */
export class Specification {
  /** These three are by the declaration's name in lower case. */
  readonly #markdownPaths = new Map<string, string[]>();
  readonly #entityPages = new Map<string, Page[]>();
  readonly #pages = new Map<string, Page[]>();

  constructor(folders: readonly string[]) {
    for (const folder of folders) this.#add(folder);
  }

  readonly documentation: Documentation = (declaration, part) => {
    const texts = this.#pagesOf(declaration).flatMap((page) => page.texts.get(textKey(part)) ?? []);
    return texts.findLast(({ text, deprecation }) => text !== "" || deprecation !== undefined);
  };

  /** By language tag, whose letter case does not count. */
  names(declaration: string): Map<string, string> {
    const all = this.#entityPages.get(declaration.toLowerCase())?.flatMap(({ names }) => [...names]) ?? [];
    return new Map(new Map(all.map(([tag, name]) => [tag.toLowerCase(), [tag, name] as const])).values());
  }

  /** Those that its own page lists. */
  concepts(declaration: string): readonly string[] {
    return this.#pagesOf(declaration).findLast(({ concepts }) => concepts.length > 0)?.concepts ?? [];
  }

  /** The last one counts most. Markdown is read only when it is asked for. */
  #pagesOf(declaration: string): Page[] {
    const key = declaration.toLowerCase();
    const pages = this.#pages.get(key) ?? [
      ...(this.#entityPages.get(key) ?? []),
      ...(this.#markdownPaths.get(key) ?? []).map((path) =>
        parseMarkdownPage(declaration, decodeSchemaText(read(path))),
      ),
    ];
    this.#pages.set(key, pages);
    return pages;
  }

  #add(folder: string): void {
    const markdown = new Map<string, string>();
    const entities = new Map<string, Page>();
    // Backwards, so that of two files for one declaration the first counts.
    for (const path of filesIn(folder).reverse()) {
      const name = /^(\w+)\.md$/i.exec(basename(path))?.[1];
      if (name !== undefined) markdown.set(name.toLowerCase(), path);
      const entity = /\.xml$/i.test(path) ? readDocEntity(path) : undefined;
      if (entity !== undefined) entities.set(entity.name.toLowerCase(), entity.page);
    }
    if (markdown.size + entities.size === 0) {
      throw new BindgenError(
        `--docs: ${folder} holds no Markdown file named after a declaration, and no DocEntity file.`,
      );
    }
    append(this.#markdownPaths, markdown);
    append(this.#entityPages, entities);
  }
}

function append<Value>(lists: Map<string, Value[]>, values: ReadonlyMap<string, Value>): void {
  for (const [key, value] of values) lists.set(key, [...(lists.get(key) ?? []), value]);
}

/** A file stands for itself. */
function filesIn(folder: string): string[] {
  if (attempt(folder, () => statSync(folder)).isFile()) return [folder];
  return attempt(folder, () => readdirSync(folder, { recursive: true, encoding: "utf8" }))
    .map((path) => path.replaceAll("\\", "/"))
    .sort()
    .map((path) => join(folder, path));
}

/** The folders may hold any other XML, whose faults are of no concern. */
function readDocEntity(path: string): ReturnType<typeof parseDocEntity> {
  if (attempt(path, () => statSync(path, { throwIfNoEntry: false }))?.isFile() !== true) return undefined;
  const bytes = read(path);
  return decodeSchemaText(bytes.subarray(0, 1 << 16)).includes("<DocEntity") ? parseDocEntity(path, bytes) : undefined;
}

function read(path: string): Uint8Array {
  return attempt(path, () => readFileSync(path));
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new BindgenError(`--docs: cannot read ${path}: ${reasonOf(error)}.`);
  }
}
