import { distance } from "fastest-levenshtein";
import { BindgenError } from "../express/errors.js";
import { RELEASE_NAMES, type ReleaseName } from "../generator/ifc/releases.js";
import { diff } from "../upgrade/diff/index.js";
import { sameName } from "../upgrade/diff/pairs.js";
import { loadSchema, type LoadedSchema } from "../upgrade/schemas.js";

const MAX_SUGGESTIONS = 5;

/** The schema's spelling of an entity or type. */
export async function lookUp(wanted: string, schema: LoadedSchema): Promise<string> {
  const found = spelling(wanted, schema);
  if (found !== undefined) return found;
  const hint = otherKind(wanted, schema) ?? (await otherReleases(wanted, schema)) ?? nearNames(wanted, schema);
  throw new BindgenError(`${schema.name} has no entity or type ${JSON.stringify(wanted)}.${hint ? ` ${hint}` : ""}`);
}

function namesOf({ descriptor }: LoadedSchema): string[] {
  return [...Object.keys(descriptor.entities), ...Object.keys(descriptor.types)];
}

function spelling(wanted: string, schema: LoadedSchema): string | undefined {
  return namesOf(schema).find((name) => sameName(name, wanted));
}

function otherKind(wanted: string, { hashes }: LoadedSchema): string | undefined {
  const has = (table: object): boolean => Object.keys(table).some((key) => sameName(key.replace(/\..*/, ""), wanted));
  if (has(hashes.functions)) return "That is a function.";
  if (has(hashes.constants)) return "That is a constant.";
  return has(hashes.rules) ? "That is a global rule." : undefined;
}

async function otherReleases(wanted: string, { release }: LoadedSchema): Promise<string | undefined> {
  if (release === undefined) return undefined;
  const others: ReleaseName[] = [];
  for (const other of RELEASE_NAMES) if (spelling(wanted, await loadSchema(other)) !== undefined) others.push(other);
  const gap = (other: ReleaseName): number => Math.abs(RELEASE_NAMES.indexOf(other) - RELEASE_NAMES.indexOf(release));
  const [nearest] = others.toSorted((a, b) => gap(a) - gap(b));
  if (nearest === undefined) return undefined;
  const where = `It is in ${others.map((other) => other.toUpperCase()).join(" and ")}: try --schema ${nearest}.`;
  const { changes } = await diff(nearest, release, { entity: wanted });
  const { renamedTo, advice } = changes.find(({ name }) => sameName(name, wanted)) ?? {};
  if (renamedTo !== undefined) return `${where} Here it is called ${renamedTo}.`;
  return advice === undefined ? where : `${where} In ${release.toUpperCase()}: ${advice}`;
}

/** Misspellings first, then longer names that contain the wanted one. The prefix and word separators do not count. */
function nearNames(wanted: string, schema: LoadedSchema): string {
  const bare = (name: string): string => name.toLowerCase().replace(/^ifc|[\s_-]/g, "");
  const target = bare(wanted);
  const maxEdits = Math.max(target.length > 3 ? 2 : 1, Math.floor(target.length / 4));
  const near = namesOf(schema)
    .map((name) => ({ name, edits: distance(target, bare(name)) }))
    .filter(
      ({ name, edits }) =>
        edits <= Math.min(maxEdits, target.length - 1) || (target.length > 2 && bare(name).includes(target)),
    )
    .sort((a, b) => a.edits - b.edits)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ name }) => name);
  return near.length === 0 ? "" : `Did you mean ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(near)}?`;
}
