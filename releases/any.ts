import { nearestRelease, RELEASE_NAMES, type Release } from "../templates/ifc/schema-names.js";
import type { Binding } from "../templates/model/binding.js";
import { Instance, isTagged } from "../templates/model/instance.js";
import { isOfType } from "../templates/model/is-of-type.js";
import { StoredModel, type Model as ModelOf } from "../templates/model/model.js";
import { flatNumbers } from "../templates/model/numbers-of.js";
import { writeModel, writeModelChunks, type Bytes, type WriteOptions } from "../templates/step/writer/write.js";
import type { Issue, ValidateOptions } from "../templates/validate/issue.js";
import type { Entity } from "../templates/values.js";
import { loadRules, type ReleaseTypes } from "./loaders.js";
import { openModel, type OpenOptions } from "./open-model.js";

export type { Problem } from "../templates/model/problem.js";
export { ReadError } from "../templates/step/read-error.js";
export type { Entity, Issue, Release, ValidateOptions, WriteOptions };

/**
 * A signature that every member of `Model` has. Without one, TypeScript combines the releases' own, and compares their
 * entities with each other, which doubles the time to check a small program.
 */
interface InEveryRelease {
  /** A snapshot of the instances of an entity and its subtypes, in file order. */
  all<Name extends keyof ReleaseTypes[Among]["Entities"], Among extends Release = Release>(
    this: { readonly release: Among },
    name: Name,
  ): { [Each in Among]: ReleaseTypes[Each]["Entities"][Name & keyof ReleaseTypes[Each]["Entities"]][] }[Among];
}

/** A model of one of the releases. A check on `release` narrows it to that release's `Model`. */
export type Model = {
  [Name in Release]: ReleaseTypes[Name]["Model"] & InEveryRelease & { readonly release: Name };
}[Release];

type KeysOfAny<Union> = Union extends unknown ? keyof Union : never;
type ValueInAny<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;
type Merged<Union> = { [Key in KeysOfAny<Union>]: ValueInAny<Union, Key> };

/** By name, the union of an entity's interfaces in the releases that have it: `Entities["IfcWall"]`. */
export type Entities = Merged<ReleaseTypes[Release]["Entities"]>;

/** The same for all that `isA` takes: entities, selects and tagged values. */
export type Types = Merged<ReleaseTypes[Release]["Types"]>;

type NumberLists = Merged<ReleaseTypes[Release]["NumberLists"]>;

export type ReadOptions = OpenOptions;

const loaded = new Set<Binding>();

/**
 * Reads an .ifc or ifcXML file with the bindings of its release, and loads no others.
 *
 * @throws {ReadError} for another format or schema, and with `strict` for any error.
 */
export async function read(input: Uint8Array | ArrayBuffer | string, options: ReadOptions = {}): Promise<Model> {
  const { schema } = options;
  if (schema !== undefined && !RELEASE_NAMES.includes(schema)) {
    throw new TypeError(`schema takes one of ${RELEASE_NAMES.join(", ")}, not ${JSON.stringify(schema)}`);
  }
  const { release, model } = await openModel(input, options);
  loaded.add(StoredModel.storeOf(model).binding);
  return Object.defineProperty<object>(model, "release", { value: release, enumerable: true }) as Model;
}

/** Whether a value is of the entity or a subtype, a member of the select, or tagged with the type, in its own release. */
export function isA<Name extends keyof Types>(value: unknown, name: Name): value is Types[Name] {
  if (value instanceof Instance) return isOfType(value.$kind.binding, value, name);
  // A tagged value is plain data that does not know its release, so every release in use has a say.
  return isTagged(value) && (value.$type === name || [...loaded].some((binding) => isOfType(binding, value, name)));
}

/** An aggregate of numbers, nested or not, as one new flat array: much quicker than the attribute for a mesh. */
export function numbersOf<Name extends keyof NumberLists, Attribute extends keyof NumberLists[Name]>(
  entity: Entity<Name>,
  attribute: Attribute,
): NumberLists[Name][Attribute] {
  return flatNumbers(entity, attribute) as NumberLists[Name][Attribute];
}

/** Checks a model, or one of its entities, against all the rules of its release, and loads no others. */
export async function validate(subject: Model | Entity, options?: ValidateOptions): Promise<Issue[]> {
  const { binding } = subject instanceof Instance ? subject.$kind : StoredModel.storeOf(subject);
  const { name } = binding.catalog.schema;
  const release = nearestRelease(name.toUpperCase());
  if (release === undefined) throw new TypeError(`${name} is no IFC release; import validate from its own rules`);
  return (await loadRules[release]()).validate(subject, options);
}

/** The model as an ISO 10303-21 file. What was read and not edited is saved byte for byte. */
export function write(model: Model, options?: WriteOptions): Bytes {
  return writeModel(untyped(model), options);
}

/** The bytes of `write` in pieces of at most 1 MiB, each made when it is asked for. */
export function writeChunks(model: Model, options?: WriteOptions): IterableIterator<Bytes> {
  return writeModelChunks(untyped(model), options);
}

/** The writer goes by the descriptors that a model carries, not by its types. */
function untyped(model: object): ModelOf<unknown, unknown> {
  return model as ModelOf<unknown, unknown>;
}
