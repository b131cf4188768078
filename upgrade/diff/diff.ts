import { BindgenError } from "../../express/errors.js";
import { didYouMean } from "../../express/resolve/suggest.js";
import { loadPair, type NoticeOptions } from "../schemas.js";
import { attributeChanges } from "./attributes.js";
import { firstPart, type Change, type PropertyChange } from "./change.js";
import { Comparison } from "./comparison.js";
import { declarationChanges } from "./declarations.js";
import { logicChanges } from "./logic.js";
import { groupBy, sameName } from "./pairs.js";
import { propertyChanges } from "./property-sets.js";
import { listChanges } from "./types.js";

export interface DiffOptions extends NoticeOptions {
  /** Only the changes of this entity, type or property set, in any letter case and by either schema's name for it. */
  readonly entity?: string | undefined;
}

export interface DiffResult {
  /** The release in upper case, or the SCHEMA's name. */
  readonly from: string;
  readonly to: string;
  /** Those of one declaration stand together, and the declarations in alphabetical order. */
  readonly changes: readonly Change[];
  /** The changes of the standard property and quantity sets, in the same order. Only where both schemas are releases. */
  readonly propertySets?: readonly PropertyChange[];
}

/**
 * What changed between two schemas, each a release name or the path of an EXPRESS file.
 *
 * @throws {BindgenError} for a schema that cannot be loaded, and for an `entity` that neither has.
 */
export async function diff(from: string, to: string, options: DiffOptions = {}): Promise<DiffResult> {
  const comparison = new Comparison(...(await loadPair(from, to, options)), { bySpelling: false });
  const pair = { from: comparison.from.name, to: comparison.to.name };
  const { entity } = options;
  if (entity === undefined) {
    const sets = await setChangesIn(comparison);
    return { ...pair, changes: changesIn(comparison), ...(sets && { propertySets: sets.changes }) };
  }
  const { kept, removed, added } = comparison.declarations;
  const declarations = [...kept, ...[...removed, ...added].map((name) => [name])];
  const names = spellingsOf(entity, declarations);
  if (names.length > 0) return { ...pair, changes: changesIn(comparison).filter(isAmong(names)) };
  const sets = await setChangesIn(comparison);
  const setNames = spellingsOf(entity, sets?.names ?? []);
  if (sets && setNames.length > 0)
    return { ...pair, changes: [], propertySets: sets.changes.filter(isAmong(setNames)) };
  const hint = didYouMean(entity, [...declarations, ...(sets?.names ?? [])].flat()) || ".";
  throw new BindgenError(`Neither schema has an entity or type ${entity}${hint}`);
}

export function changesIn(comparison: Comparison): Change[] {
  return sorted([declarationChanges, attributeChanges, listChanges, logicChanges].flatMap((list) => list(comparison)));
}

/** The changes of the standard sets, and the names of each set in the two releases. */
export async function setChangesIn(
  comparison: Comparison,
): Promise<{ changes: PropertyChange[]; names: string[][] } | undefined> {
  const [from, to] = [comparison.from.release, comparison.to.release];
  if (from === undefined || to === undefined) return undefined;
  // Loaded late: it brings the templates of every release.
  const { Succession } = await import("../properties/succession.js");
  const succession = new Succession(from, to);
  const old = Object.keys(succession.before.templates).map((name) => [name, succession.set(name) ?? name]);
  const names = [...old, ...Object.keys(succession.after.templates).map((name) => [name])];
  return { changes: sorted(propertyChanges(comparison, succession)), names };
}

function sorted<Each extends { readonly name: string }>(changes: readonly Each[]): Each[] {
  return [...groupBy(changes, ({ name }) => firstPart(name).toUpperCase())]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, group]) => group);
}

function spellingsOf(wanted: string, all: readonly (readonly string[])[]): string[] {
  return all.filter((spellings) => spellings.some((name) => sameName(name, wanted))).flat();
}

function isAmong(names: readonly string[]): (change: { readonly name: string }) => boolean {
  return ({ name }) => names.includes(firstPart(name));
}
