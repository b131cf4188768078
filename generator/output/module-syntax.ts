// Reads the imports and exports of our own TypeScript. A cached run needs them too, and a parser takes longer to load
// than that whole run takes.

/** An `import … from` or `export … from` statement. */
export interface Link {
  readonly keyword: "import" | "export";
  /** What stands between the keyword and `from`, such as `type { A, B }` or `*`. */
  readonly clause: string;
  readonly specifier: string;
}

const LINK = /^(import|export)\s*((?:type\s*)?(?:\{[^{}]*\}|\*(?:\s+as\s+[\w$]+)?))\s*from\s*["']([^"'\n]*)["'];?/gm;
const RELATIVE_SPECIFIER = /(?<=\b(?:from|import)\s*\(?\s*")\.\.?\/[^"]*(?=")/g;
const DECLARATION = /^export (?:abstract |async )?(?:class|const|function\*?|interface|let|type) ([\w$]+)/gm;
const PRINT_WIDTH = 120;

export function linksOf(text: string): Link[] {
  return Array.from(text.matchAll(LINK), ([, keyword = "", clause = "", specifier = ""]) =>
    linkFrom(keyword, clause, specifier),
  );
}

/** Whether a module consists of re-exports and comments alone. */
export function isBarrel(text: string): boolean {
  return (
    text
      .replace(LINK, "")
      .replace(/\/\/.*|\/\*[^]*?\*\//g, "")
      .trim() === ""
  );
}

/** Of every import, including `import "…"` and `import("…")`. */
export function relativeSpecifiersOf(text: string): string[] {
  return text.match(RELATIVE_SPECIFIER) ?? [];
}

/** The names that a clause takes from the other module, or `undefined` for `*`. */
export function importedNames(clause: string): string[] | undefined {
  return itemsOf(clause)?.map((item) => item.replace(/^type\s+|\s+as\s.*/gs, ""));
}

/** The names that a clause gives, or `undefined` for `*`. */
export function givenNames(clause: string): string[] | undefined {
  return itemsOf(clause)?.map((item) => item.replace(/.*\s/s, ""));
}

/** What a module exports by name, be it declared there or not. */
export function exportedNames(text: string): string[] {
  const declared = Array.from(text.matchAll(DECLARATION), ([, name = ""]) => name);
  const lists = text.match(/^export (?:type )?\{[^{}]*\}/gm) ?? [];
  return [...declared, ...lists.flatMap((list) => givenNames(list) ?? [])];
}

/** As Prettier lays it out. */
export function printLink({ keyword, clause, specifier }: Link): string {
  const items = itemsOf(clause) ?? [];
  const withList = (list: string): string =>
    `${keyword} ${clause.replace(/\{[^]*/, () => list)} from ${JSON.stringify(specifier)};`;
  const line = withList(`{ ${items.join(", ")} }`);
  const fits = line.length <= PRINT_WIDTH || items.length === 1;
  return fits ? line : withList(`{\n${items.map((item) => `  ${item},\n`).join("")}}`);
}

/** Ends each relative import in `suffix` in place of `.js`. Without one, a list of names may come to fit on a line. */
export function withImportSuffix(text: string, suffix: string): string {
  return text
    .replace(RELATIVE_SPECIFIER, (specifier) => specifier.replace(/\.js$/, suffix))
    .replace(LINK, (_, keyword: string, clause: string, specifier: string) =>
      printLink(linkFrom(keyword, clause, specifier)),
    );
}

function linkFrom(keyword: string, clause: string, specifier: string): Link {
  return { keyword: keyword === "import" ? "import" : "export", clause, specifier };
}

function itemsOf(clause: string): string[] | undefined {
  const list = /\{([^]*)\}/.exec(clause)?.[1]?.replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  return list
    ?.split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}
