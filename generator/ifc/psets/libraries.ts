import { readFile } from "node:fs/promises";
import type { Source } from "../../../express/diagnostics.js";
import { BindgenError, reasonOf } from "../../../express/errors.js";
import type { Entity, Schema } from "../../../express/schema/declarations.js";
import { checksumOf, normalisedText } from "../checksum.js";
import { findOfficial, obtainOfficial, type FoundFile, type LookupOptions } from "../lookup.js";
import { RELEASE_NAMES, RELEASE_PSETS, type ReleaseName } from "../releases.js";

export interface LibraryOptions extends LookupOptions {
  /** `standard` and paths of IfcPropertySetTemplate libraries, for `psets.ts`. Of two sets of one name, the later counts. */
  readonly psets?: readonly string[] | undefined;
  readonly asPublished?: boolean | undefined;
}

export interface Library {
  readonly source: Source;
  /** Nobody can fix a standard library, so its faults are only warnings. */
  readonly isStandard: boolean;
  /** Keeps the white space around enumeration items. */
  readonly asPublished?: boolean | undefined;
  /** Of IFC2X3's standard library, which has no quantity sets: IFC4's library, to take them from. */
  readonly quantitiesFrom?: Library | "missing";
}

const STANDARD = "standard";
const REQUIRED = ["IfcPropertySet", "IfcElementQuantity", "IfcRelDefinesByProperties", "IfcValue"];
const USED_AT_RUN_TIME = new Set([
  ...["IfcPropertySet", "IfcElementQuantity", "IfcProperty", "IfcPhysicalQuantity"],
  ...["IfcRelDefinesByProperties", "IfcRelDefinesByType", "IfcExtendedProperties", "IfcExtendedMaterialProperties"],
]);

/** Three records of IFC4's library lack their second attribute, so that the description would be taken for the name. */
const WITHOUT_OWNER_HISTORY = /(IFCSIMPLEPROPERTYTEMPLATE\('[\w$]{22}',)(?=')/g;

/** The libraries of each schema that has property sets. */
export async function loadLibraries(
  targets: readonly { readonly schema: Schema; readonly release: ReleaseName | undefined }[],
  options: LibraryOptions,
): Promise<Map<Schema, Library[]>> {
  const { psets = [] } = options;
  if (psets.length === 0) return new Map();
  const loaded = new Map<Schema, Map<string, Library>>();
  for (const { schema, release } of targets) {
    const declared = new Set([...schema.entities, ...schema.types].map(({ name }) => name));
    if (!REQUIRED.every((name) => declared.has(name))) continue;
    const byChecksum = new Map<string, Library>();
    for (const argument of psets) {
      const file = await readArgument(argument, schema, release, options);
      byChecksum.set(checksumOf(normalisedText(file.bytes)), libraryIn(file, options));
    }
    loaded.set(schema, byChecksum);
  }
  // Only now, since another target may have downloaded IFC4's library.
  for (const { schema, release } of targets) if (release === "ifc2x3") await addQuantities(loaded.get(schema), options);
  if (loaded.size > 0) return new Map([...loaded].map(([schema, byChecksum]) => [schema, [...byChecksum.values()]]));
  const names = targets.map(({ schema }) => schema.name).join(", ");
  throw new BindgenError(`--psets needs an IFC schema, with ${REQUIRED.join(", ")}. There is none among ${names}.`);
}

/** What a binding must keep under `--only`, for property sets to be read and written. */
export function propertySetEntities({ entities }: Schema): Entity[] {
  return entities.filter(({ name }) => USED_AT_RUN_TIME.has(name));
}

/** Downloaded if need be. */
export async function standardLibrary(release: ReleaseName, options: LibraryOptions): Promise<Library> {
  return libraryIn(await obtainOfficial(RELEASE_PSETS[release], options), options);
}

function libraryIn({ path, bytes }: FoundFile, { asPublished }: LibraryOptions): Library {
  const published = normalisedText(bytes);
  const checksum = checksumOf(published);
  const isStandard = RELEASE_NAMES.some((each) => RELEASE_PSETS[each].sha256 === checksum);
  const text = isStandard && !asPublished ? published.replace(WITHOUT_OWNER_HISTORY, "$1$$,") : published;
  return { source: { file: path, text }, isStandard, asPublished };
}

/** Never downloads: IFC2X3's bindings can do without. */
async function addQuantities(byChecksum: Map<string, Library> | undefined, options: LibraryOptions): Promise<void> {
  const { ifc2x3, ifc4 } = RELEASE_PSETS;
  const library = byChecksum?.get(ifc2x3.sha256);
  if (library === undefined || byChecksum?.has(ifc4.sha256)) return;
  const file = await findOfficial(ifc4, options);
  byChecksum?.set(ifc2x3.sha256, { ...library, quantitiesFrom: file ? libraryIn(file, options) : "missing" });
}

async function readArgument(
  argument: string,
  schema: Schema,
  release: ReleaseName | undefined,
  options: LookupOptions,
): Promise<FoundFile> {
  if (argument.toLowerCase() === STANDARD) {
    if (release !== undefined) return obtainOfficial(RELEASE_PSETS[release], options);
    throw new BindgenError(
      `--psets standard: ${schema.name} is not one of the releases (${RELEASE_NAMES.join(", ")}), so it has no standard ` +
        "property sets. Give the path of a library instead; `fetch` prints those of the releases.",
    );
  }
  try {
    return { path: argument, bytes: await readFile(argument) };
  } catch (error) {
    const hint = /[./\\]/.test(argument) ? "" : ` --psets takes "${STANDARD}" or the path of an .ifc file.`;
    throw new BindgenError(`Cannot read ${argument}: ${reasonOf(error)}.${hint}`);
  }
}
