// Imports of the releases are types or dynamic, so that a bundler makes a chunk of each.
import type * as ifc2x3 from "./generated/ifc2x3/index.js";
import type * as ifc4 from "./generated/ifc4/index.js";
import type * as ifc4x3 from "./generated/ifc4x3/index.js";
import { releaseOf } from "./templates/ifc/release.js";
import { nearestRelease, type Release } from "./templates/ifc/schema-names.js";
import type { Binding } from "./templates/model/binding.js";
import { Instance, isTagged } from "./templates/model/instance.js";
import { isOfType } from "./templates/model/is-of-type.js";
import { StoredModel, type Model as ModelOf } from "./templates/model/model.js";
import { readModel, type ReadOptions as ReleaseReadOptions } from "./templates/step/read.js";
import { writeModel, writeModelChunks, type WriteOptions } from "./templates/step/writer/write.js";
import type { Issue, ValidateOptions } from "./templates/validate/issue.js";
import type { Entity } from "./templates/values.js";

export type { Problem } from "./templates/model/problem.js";
export { ReadError } from "./templates/step/read-error.js";
export type { Entity, Issue, Release, ValidateOptions, WriteOptions };

/** A model of one of the releases. A check on `release` narrows it to that release's `Model`. */
export type Model =
  | (ifc2x3.Model & { readonly release: "ifc2x3" })
  | (ifc4.Model & { readonly release: "ifc4" })
  | (ifc4x3.Model & { readonly release: "ifc4x3" });

type Merged<A, B, C> = {
  [Name in keyof A | keyof B | keyof C]: A[Name & keyof A] | B[Name & keyof B] | C[Name & keyof C];
};

/** By name, the union of an entity's interfaces in the releases that have it: `Entities["IfcWall"]`. */
export type Entities = Merged<ifc2x3.Entities, ifc4.Entities, ifc4x3.Entities>;

/** The same for all that `isA` takes: entities, selects and tagged values. */
export type Types = Merged<ifc2x3.Types, ifc4.Types, ifc4x3.Types>;

export interface ReadOptions extends Omit<ReleaseReadOptions, "ignoreSchema"> {
  /** Reads the file as this release, whatever its header says. */
  readonly schema?: Release | undefined;
}

const BINDINGS: Record<Release, () => Promise<{ binding: Binding }>> = {
  ifc2x3: () => import("./generated/ifc2x3/binding.js"),
  ifc4: () => import("./generated/ifc4/binding.js"),
  ifc4x3: () => import("./generated/ifc4x3/binding.js"),
};

const RULES: Record<Release, () => Promise<{ validate(subject: object, options?: ValidateOptions): Issue[] }>> = {
  ifc2x3: () => import("./generated/ifc2x3/rules.js"),
  ifc4: () => import("./generated/ifc4/rules.js"),
  ifc4x3: () => import("./generated/ifc4x3/rules.js"),
};

const loaded = new Set<Binding>();

/**
 * Reads an IFC file with the bindings of its release, and loads no others.
 *
 * @throws {ReadError} for another format or schema, and with `strict` for any error.
 */
export async function read(input: Uint8Array | ArrayBuffer | string, options: ReadOptions = {}): Promise<Model> {
  const { schema, strict, encoding } = options;
  const release = schema ?? releaseOf(input);
  if (!Object.hasOwn(BINDINGS, release)) {
    throw new TypeError(`schema takes one of ${Object.keys(BINDINGS).join(", ")}, not ${JSON.stringify(schema)}`);
  }
  const { binding } = await BINDINGS[release]();
  loaded.add(binding);
  const model: object = readModel(binding, input, { strict, encoding, ignoreSchema: schema !== undefined });
  return Object.defineProperty(model, "release", { value: release, enumerable: true }) as Model;
}

/** Whether a value is of the entity or a subtype, a member of the select, or tagged with the type, in its own release. */
export function isA<Name extends keyof Types>(value: unknown, name: Name): value is Types[Name] {
  if (value instanceof Instance) return isOfType(value.$kind.binding, value, name);
  // A tagged value is plain data that does not know its release, so every release in use has a say.
  return isTagged(value) && (value.$type === name || [...loaded].some((binding) => isOfType(binding, value, name)));
}

/** Checks a model, or one of its entities, against all the rules of its release, and loads no others. */
export async function validate(subject: Model | Entity, options?: ValidateOptions): Promise<Issue[]> {
  const { binding } = subject instanceof Instance ? subject.$kind : StoredModel.storeOf(subject);
  const { name } = binding.catalog.schema;
  const release = nearestRelease(name.toUpperCase());
  if (release === undefined) throw new TypeError(`${name} is no IFC release; import validate from its own rules`);
  return (await RULES[release]()).validate(subject, options);
}

/** The model as an ISO 10303-21 file. What was read and not edited is saved byte for byte. */
export function write(model: Model, options?: WriteOptions): Uint8Array<ArrayBuffer> {
  return writeModel(untyped(model), options);
}

/** The bytes of `write` in pieces of at most 1 MiB, each made when it is asked for. */
export function writeChunks(model: Model, options?: WriteOptions): IterableIterator<Uint8Array<ArrayBuffer>> {
  return writeModelChunks(untyped(model), options);
}

/** The writer goes by the descriptors that a model carries, not by its types. */
function untyped(model: object): ModelOf<unknown, unknown> {
  return model as ModelOf<unknown, unknown>;
}
