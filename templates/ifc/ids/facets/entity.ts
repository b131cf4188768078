import type { EntityKind } from "../../../model/entity-kind.js";
import type { Instance } from "../../../model/instance.js";
import { predefinedTypes, typeObject } from "../../elements/type-objects.js";
import { isUnread } from "../../psets/unread.js";
import { typedOccurrences } from "../ifc2x3-occurrences.js";
import { perKind } from "../memo.js";
import { matcherFor, type ValueConstraint } from "../values/constraint.js";
import { describeConstraint } from "../values/demands.js";
import { quoted } from "../wording.js";
import { UNREADABLE, type Facet, type FacetOptions, type Observation } from "./facet.js";

export interface EntityParameters {
  /** The exact entity in upper case, as in "IFCWALL". Its subtypes do not match. */
  readonly name: ValueConstraint;
  /** An item of the enumeration, or the user's text that USERDEFINED stands for. */
  readonly predefinedType?: ValueConstraint | undefined;
}

/** Its `field` is the predefined type that matched. Without `predefinedType`, that may be any, or `undefined`. */
export function entityFacet(parameters: EntityParameters & FacetOptions): Facet {
  const isNamed = matcherFor(parameters.name);
  const isPredefined = matcherFor(parameters.predefinedType);

  const namingOf = perKind(({ layout, binding }: EntityKind) => ({
    isExact: isNamed(layout.name.toUpperCase()),
    /** The type objects that give an IFC2X3 occurrence a matching name. */
    types: typedOccurrences(binding.catalog)
      .filter(({ name, occurrence }) => layout.lineage.has(occurrence) && isNamed(name.toUpperCase()))
      .map(({ type }) => type),
  }));

  const examine = (instance: Instance): Observation => {
    const { isExact, types } = namingOf(instance.$kind);
    if (!isExact && types.length === 0) return { outcome: "different", found: () => `an ${instance.$type}` };
    if (!isExact && !types.includes(typeObject(instance)?.$type ?? ""))
      return { outcome: "different", found: () => describeOccurrence(instance) };
    const value = (): string | undefined => predefinedTypes(instance).find((each) => isPredefined(each));
    const isMatching = parameters.predefinedType === undefined || value() !== undefined;
    if (!isMatching && hasUnreadPredefinedType(instance)) return UNREADABLE;
    return { outcome: isMatching ? "matching" : "different", found: () => describeTyped(instance), value };
  };

  return {
    options: parameters,
    mayMatch: (kind) => namingOf(kind).isExact || namingOf(kind).types.length > 0,
    examine,
    requirement: (must) => `It ${must} be ${describeEntity(parameters)}`,
  };
}

export function describeEntity({ name, predefinedType }: EntityParameters): string {
  const isPlain = typeof name !== "object" || name.enumeration !== undefined;
  const entity = `an ${isPlain ? "" : "entity "}${describeConstraint(name, String)}`;
  return predefinedType === undefined
    ? entity
    : `${entity} whose predefined type is ${describeConstraint(predefinedType)}`;
}

function hasUnreadPredefinedType(instance: Instance): boolean {
  return [instance, typeObject(instance)].some((each) => each !== undefined && isUnread(each, "PredefinedType"));
}

function describeOccurrence(instance: Instance): string {
  const type = typeObject(instance);
  return `an ${instance.$type} ${type === undefined ? "without a type object" : `typed by an ${type.$type}`}`;
}

function describeTyped(instance: Instance): string {
  const [type] = predefinedTypes(instance);
  return `an ${instance.$type} ${type === undefined ? "without a predefined type" : `of the predefined type ${quoted(type)}`}`;
}
