import { BindgenError } from "../../express/errors.js";
import { didYouMean } from "../../express/resolve/suggest.js";
import { loadPair, type NoticeOptions } from "../schemas.js";
import { attributeChanges } from "./attributes.js";
import { firstPart, type Change } from "./change.js";
import { Comparison } from "./comparison.js";
import { declarationChanges } from "./declarations.js";
import { logicChanges } from "./logic.js";
import { groupBy, sameName } from "./pairs.js";
import { listChanges } from "./types.js";

export interface DiffOptions extends NoticeOptions {
  /** Only the changes of this entity or type, in any letter case and by either schema's name for it. */
  readonly entity?: string | undefined;
}

export interface DiffResult {
  /** The release in upper case, or the SCHEMA's name. */
  readonly from: string;
  readonly to: string;
  /** Those of one declaration stand together, and the declarations in alphabetical order. */
  readonly changes: readonly Change[];
}

/**
 * What changed between two schemas, each a release name or the path of an EXPRESS file.
 *
 * @throws {BindgenError} for a schema that cannot be loaded, and for an `entity` that neither has.
 */
export async function diff(from: string, to: string, options: DiffOptions = {}): Promise<DiffResult> {
  const comparison = new Comparison(...(await loadPair(from, to, options)), { bySpelling: false });
  const names = options.entity === undefined ? undefined : namesOf(comparison, options.entity);
  const changes = changesIn(comparison).filter(({ name }) => names?.includes(firstPart(name)) ?? true);
  return { from: comparison.from.name, to: comparison.to.name, changes };
}

export function changesIn(comparison: Comparison): Change[] {
  const changes = [declarationChanges, attributeChanges, listChanges, logicChanges].flatMap((list) => list(comparison));
  return [...groupBy(changes, ({ name }) => firstPart(name).toUpperCase())]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, group]) => group);
}

function namesOf({ declarations }: Comparison, wanted: string): string[] {
  const all = [...declarations.kept, ...[...declarations.removed, ...declarations.added].map((name) => [name])];
  const names = all.filter((spellings) => spellings.some((name) => sameName(name, wanted))).flat();
  if (names.length > 0) return names;
  const hint = didYouMean(wanted, all.flat()) || ".";
  throw new BindgenError(`Neither schema has an entity or type ${wanted}${hint}`);
}
