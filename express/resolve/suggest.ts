import { distance } from "fastest-levenshtein";

/** `; did you mean X?` for the nearest of the names, or nothing where none is near. */
export function didYouMean(name: string, names: Iterable<string>): string {
  const lower = name.toLowerCase();
  let best: string | undefined;
  let least = Math.max(name.length > 3 ? 2 : 1, Math.floor(name.length / 4)) + 1;
  for (const candidate of names) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const edits = distance(lower, candidate.toLowerCase());
    if (edits < least && edits < name.length) [best, least] = [candidate, edits];
  }
  return best === undefined ? "" : `; did you mean ${best}?`;
}
