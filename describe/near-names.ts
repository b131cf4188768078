import { distance } from "fastest-levenshtein";

const MAX_SUGGESTIONS = 5;

/** Misspellings first, then longer names that contain the wanted one. The prefix and word separators do not count. */
export function nearNames(wanted: string, names: readonly string[]): string | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/^(ifc|pset|qto)|[\s_-]/g, "");
  const target = bare(wanted);
  const maxEdits = Math.max(target.length > 3 ? 2 : 1, Math.floor(target.length / 4));
  const near = names
    .map((name) => ({ name, edits: distance(target, bare(name)) }))
    .filter(
      ({ name, edits }) =>
        edits <= Math.min(maxEdits, target.length - 1) || (target.length > 2 && bare(name).includes(target)),
    )
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ name }) => name);
  return near.length === 0 ? undefined : `Did you mean ${oneOf(near)}?`;
}

export function oneOf(names: readonly string[]): string {
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(names);
}
