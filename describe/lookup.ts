import { BindgenError } from "../express/errors.js";
import { RELEASE_NAMES, type ReleaseName } from "../generator/ifc/releases.js";
import { diff } from "../upgrade/diff/index.js";
import { sameName } from "../upgrade/diff/pairs.js";
import { loadSchema, type LoadedSchema } from "../upgrade/schemas.js";
import { nearNames } from "./near-names.js";

/** The schema's spelling of an entity or type. */
export function spelling(wanted: string, schema: LoadedSchema): string | undefined {
  return namesOf(schema).find((name) => sameName(name, wanted));
}

export function notFound(
  schema: LoadedSchema,
  what: string,
  wanted: string,
  ...hints: (string | undefined)[]
): BindgenError {
  return new BindgenError(
    [`${schema.name} has no ${what} ${JSON.stringify(wanted)}.`, ...hints].filter(Boolean).join(" "),
  );
}

/** What may have been meant by a name that is no entity or type. */
export async function declarationHint(wanted: string, schema: LoadedSchema): Promise<string | undefined> {
  return otherKind(wanted, schema) ?? (await otherReleases(wanted, schema)) ?? nearNames(wanted, namesOf(schema));
}

/** The other releases that have something, as a hint, and the nearest of them. */
export async function releasesWith(
  release: ReleaseName,
  has: (other: ReleaseName) => Promise<boolean>,
): Promise<{ hint: string; nearest: ReleaseName } | undefined> {
  const others: ReleaseName[] = [];
  for (const other of RELEASE_NAMES) if (other !== release && (await has(other))) others.push(other);
  const gap = (other: ReleaseName): number => Math.abs(RELEASE_NAMES.indexOf(other) - RELEASE_NAMES.indexOf(release));
  const [nearest] = others.toSorted((a, b) => gap(a) - gap(b));
  const names = others.map((other) => other.toUpperCase()).join(" and ");
  return nearest && { hint: `It is in ${names}: try --schema ${nearest}.`, nearest };
}

function namesOf({ descriptor }: LoadedSchema): string[] {
  return [...Object.keys(descriptor.entities), ...Object.keys(descriptor.types)];
}

function otherKind(wanted: string, { hashes }: LoadedSchema): string | undefined {
  const has = (table: object): boolean => Object.keys(table).some((key) => sameName(key.replace(/\..*/, ""), wanted));
  if (has(hashes.functions)) return "That is a function.";
  return has(hashes.constants) ? "That is a constant." : undefined;
}

async function otherReleases(wanted: string, { release }: LoadedSchema): Promise<string | undefined> {
  if (release === undefined) return undefined;
  const found = await releasesWith(release, async (other) => spelling(wanted, await loadSchema(other)) !== undefined);
  if (found === undefined) return undefined;
  const { changes } = await diff(found.nearest, release, { entity: wanted });
  const { renamedTo, advice } = changes.find(({ name }) => sameName(name, wanted)) ?? {};
  if (renamedTo !== undefined) return `${found.hint} Here it is called ${renamedTo}.`;
  return advice === undefined ? found.hint : `${found.hint} In ${release.toUpperCase()}: ${advice}`;
}
