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
    names: [ifc4, ...own],
  };
}

export function gatherNames(catalog: Catalog, docs: Specification | undefined, libraries: LabelLibraries): Labelled {
  const none: Names = new Map();
  // It is for psets.ts to report the libraries' faults.
  const { sets } = readTemplates(libraries.sets, new Vocabulary(catalog), new Reporter());
  const found = new Map(libraries.names.flatMap((library) => [...readLibraryNames(library, catalog.schema)]));
  const setNames = (set: string, properties: readonly string[]): SetNames => ({
    names: found.get(set)?.names ?? none,
    properties: new Map(properties.map((name) => [name, found.get(set)?.properties.get(name) ?? none])),
  });
  return {
    entities: new Map(Object.keys(catalog.schema.entities).map((entity) => [entity, docs?.names(entity) ?? none])),
    sets: new Map(
      [...sets]
        .filter(([, template]) => isWanted(template, catalog))
        .map(([name, { properties }]) => [name, setNames(name, Object.keys(properties))]),
    ),
  };
}

export function allNames({ entities, sets }: Labelled): Names[] {
  return [
    ...entities.values(),
    ...[...sets.values()].flatMap(({ names, properties }) => [names, ...properties.values()]),
  ];
}
