import { hasRule, type ForeignRule } from "../releases/rule-choice.js";
import { firstPart, type Change } from "./diff/change.js";
import { diff } from "./diff/diff.js";
import { sameName } from "./diff/pairs.js";

/** A list of many names compares each pair of releases once. */
const changesByPair = new Map<string, readonly Change[]>();

/** What the release calls another release's rule or declaration, if `diff` knows. */
export async function renamedRule({ name, release, foundIn }: ForeignRule): Promise<string | undefined> {
  for (const other of foundIn) {
    const pair = `${other} ${release}`;
    const changes = changesByPair.get(pair) ?? (await diff(other, release)).changes;
    changesByPair.set(pair, changes);
    for (const candidate of candidates(name, changes)) if (await hasRule(release, candidate)) return candidate;
  }
  return undefined;
}

/** The rule's own new name, then its label under the new name of its declaration. */
function candidates(name: string, changes: readonly Change[]): string[] {
  // A rule may be spelled as its function, Owner_label. No declaration of a release has an underscore.
  const dotted = name.includes(".") ? name : name.replace("_", ".");
  const owner = firstPart(dotted);
  const renamed = (old: string): string[] =>
    changes.flatMap((change) => (sameName(change.name, old) ? (change.renamedTo ?? []) : []));
  return [...renamed(dotted), ...renamed(owner).map((newOwner) => newOwner + dotted.slice(owner.length))];
}
