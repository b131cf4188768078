// `ifc-bindgen/any/psets`. Its functions are synchronous, so it imports all three releases. `any` must never import it.
import { binding as ifc2x3Binding } from "../generated/ifc2x3/binding.js";
import * as ifc2x3 from "../generated/ifc2x3/psets.js";
import { binding as ifc4Binding } from "../generated/ifc4/binding.js";
import * as ifc4 from "../generated/ifc4/psets.js";
import { binding as ifc4x3Binding } from "../generated/ifc4x3/binding.js";
import * as ifc4x3 from "../generated/ifc4x3/psets.js";
import { findMember, findMembers, readAllSets } from "../templates/ifc/psets/library.js";
import type { PropertyOptions, PropertyValues } from "../templates/ifc/psets/shapes.js";
import type { SetTemplates } from "../templates/ifc/psets/templates.js";
import type { Release } from "../templates/ifc/schema-names.js";
import { describeValue } from "../templates/model/admit.js";
import type { Binding } from "../templates/model/binding.js";
import { Instance } from "../templates/model/instance.js";
import type { Entity } from "../templates/values.js";
import type {
  CustomValues,
  PropertyOf,
  PropertyOwner,
  ReadableSetName,
  SetChanges,
  SetValues,
  WritableSetName,
} from "./pset-types.js";

export type { BoundedValue, PropertyValue, TableValue } from "../templates/ifc/psets/shapes.js";
export type { PropertyOptions, PropertyOwner, PropertyValues, ReadableSetName, SetValues, WritableSetName };

/** A release's `psets` without its types, which the functions below state for all releases at once. */
interface Sets {
  readonly templates: SetTemplates;
  propertySet(entity: Entity, name: string, options?: PropertyOptions): unknown;
  setProperties(entity: Entity, name: string, values: unknown, options?: PropertyOptions): void;
  setCustomProperties(entity: Entity, name: string, values: unknown, options?: PropertyOptions): void;
  applicableSets(entityName: string, predefinedType?: string): string[];
}

// Member by member: a namespace that is used as a value keeps a bundler from dropping any of its module.
const RELEASES: Readonly<Record<Release, { readonly binding: Binding; readonly sets: Sets }>> = {
  ifc2x3: {
    binding: ifc2x3Binding,
    sets: {
      templates: ifc2x3.templates,
      propertySet: ifc2x3.propertySet,
      setProperties: ifc2x3.setProperties,
      setCustomProperties: ifc2x3.setCustomProperties,
      applicableSets: ifc2x3.applicableSets,
    },
  },
  ifc4: {
    binding: ifc4Binding,
    sets: {
      templates: ifc4.templates,
      propertySet: ifc4.propertySet,
      setProperties: ifc4.setProperties,
      setCustomProperties: ifc4.setCustomProperties,
      applicableSets: ifc4.applicableSets,
    },
  },
  ifc4x3: {
    binding: ifc4x3Binding,
    sets: {
      templates: ifc4x3.templates,
      propertySet: ifc4x3.propertySet,
      setProperties: ifc4x3.setProperties,
      setCustomProperties: ifc4x3.setCustomProperties,
      applicableSets: ifc4x3.applicableSets,
    },
  },
};

/** One set of an entity, over that of its type object. A set or property that its release lacks is `undefined`. */
export function propertySet<Subject extends PropertyOwner, Name extends ReadableSetName<Subject>>(
  entity: Subject,
  name: Name,
  options?: PropertyOptions,
): SetValues<Subject, Name> | undefined {
  const own = setsOf(entity);
  const hasSet = ({ templates }: Sets): boolean => Object.hasOwn(templates, name);
  if (!hasSet(own) && Object.values(RELEASES).some(({ sets }) => hasSet(sets))) return undefined;
  return own.propertySet(entity, name, options) as SetValues<Subject, Name> | undefined;
}

/** All sets of an entity, over those of its type object: custom ones too, with the values as the file has them. */
export function propertySets(entity: PropertyOwner): Record<string, PropertyValues>;
/** The same, with measures in SI if the options say so. */
export function propertySets(
  entity: PropertyOwner,
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- `walls.map(propertySets)` passes an index.
  options: PropertyOptions | undefined,
): Record<string, PropertyValues>;
export function propertySets(entity: PropertyOwner, options?: PropertyOptions): Record<string, PropertyValues> {
  return readAllSets(bindingOf(entity), entity, options);
}

/** The instance behind a value of `propertySets`, for its measure type, unit and description. Others may share it. */
export function findProperty<Subject extends PropertyOwner>(
  entity: Subject,
  set: string,
  name: string,
): PropertyOf<Subject> | undefined {
  return findMember(bindingOf(entity), entity, set, name) as PropertyOf<Subject> | undefined;
}

/** Every property or quantity of a name, in reading order: the last one counts. Further names lead into complex ones. */
export function findProperties<Subject extends PropertyOwner>(
  entity: Subject,
  set: string,
  name: string,
  ...members: string[]
): PropertyOf<Subject>[] {
  return findMembers(bindingOf(entity), entity, set, [name, ...members]) as PropertyOf<Subject>[];
}

/** Sets properties of this entity alone, and removes those given as `undefined`. If it throws, nothing has changed. */
export function setProperties<Subject extends PropertyOwner, Name extends WritableSetName<Subject>>(
  entity: Subject,
  name: Name,
  values: SetChanges<Subject, Name>,
  options?: PropertyOptions,
): void {
  setsOf(entity).setProperties(entity, name, values, options);
}

/** As `setProperties`, for a set that has no template. A plain value keeps the type that its property has. */
export function setCustomProperties<Subject extends PropertyOwner>(
  entity: Subject,
  name: string,
  values: CustomValues<Subject>,
  options?: PropertyOptions,
): void {
  setsOf(entity).setCustomProperties(entity, name, values, options);
}

/** The names of the sets that apply to an entity in any release. Given a predefined type, those for other ones are left out. */
export function applicableSets(entityName: string, predefinedType?: string): string[] {
  const releases = Object.values(RELEASES).filter(({ binding }) => binding.catalog.entities.has(entityName));
  // A release's own error suggests a spelling.
  if (releases.length === 0) return ifc4x3.applicableSets(entityName);
  return [...new Set(releases.flatMap(({ sets }) => sets.applicableSets(entityName, predefinedType)))].sort();
}

function bindingOf(entity: unknown): Binding {
  if (entity instanceof Instance) return entity.$kind.binding;
  throw new TypeError(`Expected an entity, got ${describeValue(entity)}`);
}

function setsOf(entity: Entity): Sets {
  const own = bindingOf(entity);
  const release = Object.values(RELEASES).find(({ binding }) => binding === own);
  if (release !== undefined) return release.sets;
  throw new TypeError(`${describeValue(entity)} is of bindings that were generated apart; use their own psets`);
}
