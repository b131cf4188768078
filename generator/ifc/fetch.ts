import { BindgenError, linesOf, MultilineError } from "../../express/errors.js";
import { printable } from "../../express/printable.js";
import { cacheOfficial, findOfficial, type CachedFile, type LookupOptions } from "./lookup.js";
import { RELEASE_NAMES, RELEASE_PSETS, RELEASE_SCHEMAS, releaseNamed, type ReleaseName } from "./releases.js";

export interface FetchOptions extends LookupOptions {
  /** Release names, in any letter case. Default: all. */
  readonly releases?: readonly string[] | undefined;
}

export interface FetchedSchema extends CachedFile {
  readonly release: ReleaseName;
  /** Set where the file is the release's standard property sets, and not its schema. */
  readonly psets?: true;
}

/**
 * Fills the schema cache. A release that cannot be had does not stop the others, but fails the call at its end. Property
 * sets that cannot be had are only a notice, since nothing but `--psets standard` needs them.
 */
export async function fetchSchemas(options: FetchOptions = {}): Promise<FetchedSchema[]> {
  const fetched: FetchedSchema[] = [];
  const failures = new Map<string, readonly string[]>();
  for (const release of new Set(options.releases?.map(requireRelease) ?? RELEASE_NAMES)) {
    try {
      fetched.push({ release, ...(await cacheOfficial(RELEASE_SCHEMAS[release], options)) });
      fetched.push(...(await fetchPropertySets(release, options)));
    } catch (error) {
      if (!(error instanceof BindgenError)) throw error;
      failures.set(error.message, linesOf(error));
    }
  }
  if (failures.size > 0) throw new MultilineError([...failures.values()].flatMap((lines) => ["", ...lines]).slice(1));
  return fetched;
}

async function fetchPropertySets(release: ReleaseName, options: LookupOptions): Promise<FetchedSchema[]> {
  try {
    return [{ release, psets: true, ...(await cacheOfficial(RELEASE_PSETS[release], options)) }];
  } catch (error) {
    if (!(error instanceof BindgenError)) throw error;
    const lines = [...linesOf(error), "Only --psets standard needs this file."];
    options.onNotice?.(lines.map((line) => printable(line)).join("\n"));
    return [];
  }
}

/** The path of a release's schema, if it is in the schema folder or the cache. Never downloads. */
export async function findSchema(release: string, options: LookupOptions = {}): Promise<string | undefined> {
  return (await findOfficial(RELEASE_SCHEMAS[requireRelease(release)], options))?.path;
}

function requireRelease(name: string): ReleaseName {
  const release = releaseNamed(name);
  if (release !== undefined) return release;
  throw new BindgenError(`There is no release "${name}". The releases are ${RELEASE_NAMES.join(", ")}.`);
}
