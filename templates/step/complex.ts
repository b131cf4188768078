import type { Catalog } from "../schema/catalog.js";
import type { Tokens } from "./tokens.js";

/** The keywords in a record of the form `#1=(A(…)B(…));`, in upper case. */
export function complexParts(tokens: Tokens, start: number, end: number): string[] {
  const parts: string[] = [];
  let depth = 0;
  for (let token = tokens.open(start, end); token !== "end"; token = tokens.next()) {
    if (token === "(") depth++;
    else if (token === ")") depth--;
    else if (token === "keyword" && depth === 1) parts.push(tokens.name());
  }
  return parts;
}

/** The entity that, with its supertypes, is exactly these parts. */
export function complexEntity(
  parts: readonly string[],
  entitiesByKeyword: ReadonlyMap<string, string>,
  catalog: Catalog,
): string | undefined {
  const named = new Set(parts.flatMap((keyword) => entitiesByKeyword.get(keyword) ?? []));
  if (named.size !== parts.length) return undefined;
  return [...named].find((entity) => {
    const { lineage } = catalog.layout(entity);
    return lineage.size === named.size && [...lineage].every((part) => named.has(part));
  });
}
