import { Reporter } from "../../../express/diagnostics.js";
import type { Catalog } from "../../../templates/schema/catalog.js";
import type { Specification } from "../docs/specification.js";
import { isWanted } from "../psets/emit.js";
import { standardLibrary, type Library, type LibraryOptions } from "../psets/libraries.js";
import { readTemplates } from "../psets/set-templates.js";
import { Vocabulary } from "../psets/vocabulary.js";
import type { ReleaseName } from "../releases.js";
import type { Names } from "./languages.js";
import { readLibraryNames, type SetNames } from "./library-names.js";

export interface LabelLibraries {
  /** Those whose sets get labels. */
  readonly sets: readonly Library[];
  /** Those that the names are taken from. A later one counts before an earlier. */
  readonly names: readonly Library[];
}

/** All that one binding has labels for, each with the names that were found. */
export interface Labelled {
  readonly entities: ReadonlyMap<string, Names>;
  readonly sets: ReadonlyMap<string, SetNames>;
}

/** Only IFC4's standard library has translations, so the other releases borrow them. `given` are those of `--psets`. */
export async function labelLibraries(
  release: ReleaseName | undefined,
  given: readonly Library[],
  options: LibraryOptions,
): Promise<LabelLibraries> {
  if (release === undefined) return { sets: given, names: given };
  const ifc4 = await standardLibrary("ifc4", options);
  const standard = release === "ifc4" ? ifc4 : await standardLibrary(release, options);
  const own = given.filter(({ isStandard }) => !isStandard);
  return {
    sets: [release === "ifc2x3" ? { ...standard, quantitiesFrom: ifc4 } : standard, ...own],
    names: [...new Set([ifc4, standard]), ...own],
  };
}

export function gatherNames(catalog: Catalog, docs: Specification | undefined, libraries: LabelLibraries): Labelled {
  // It is for psets.ts to report the libraries' faults.
  const { sets } = readTemplates(libraries.sets, new Vocabulary(catalog), new Reporter());
  const wanted = [...sets].filter(([, template]) => isWanted(template, catalog)).map(([name]) => name);
  const found = libraries.names.map((library) => readLibraryNames(library, catalog.schema));
  return {
    entities: new Map(Object.keys(catalog.schema.entities).map((name) => [name, docs?.names(name) ?? new Map()])),
    sets: new Map(wanted.map((set) => [set, merged(found.flatMap((library) => library.get(set) ?? []))])),
  };
}

/**
 * The last version of a set, with the names of all versions. Its properties are not the template's, which lacks
 * those whose types `--only` left out.
 */
function merged(versions: readonly SetNames[]): SetNames {
  const across = (namesIn: (version: SetNames) => Names | undefined): Names =>
    new Map(versions.flatMap((version) => [...(namesIn(version) ?? [])]));
  const properties = [...(versions.at(-1)?.properties.keys() ?? [])].filter(Boolean);
  return {
    names: across(({ names }) => names),
    properties: new Map(properties.map((name) => [name, across((version) => version.properties.get(name))])),
  };
}

export function allNames({ entities, sets }: Labelled): Names[] {
  return [
    ...entities.values(),
    ...[...sets.values()].flatMap(({ names, properties }) => [names, ...properties.values()]),
  ];
}
