import { entitiesIn, isOf, referrersOf } from "../../../templates/ifc/psets/attributes.js";
import { RESOURCE_SETS } from "../../../templates/ifc/psets/links.js";
import { DEFINITION } from "../../../templates/ifc/psets/relationships.js";
import type { SetTemplate } from "../../../templates/ifc/psets/templates.js";
import { propertyOf, type Instance } from "../../../templates/model/instance.js";

export const RELATIONSHIP = "IfcRelDefinesByProperties";

/** The inverses that only say whose set, or which set's member, an instance is. */
const MEMBERSHIPS = new Set(["DefinesType", "DefinesOccurrence", "PartOfPset", "PartOfComplex"]);

export function relationshipsOf(set: Instance): readonly Instance[] {
  return referrersOf(set, RELATIONSHIP, DEFINITION);
}

export function typesListing(set: Instance): readonly Instance[] {
  return referrersOf(set, "IfcTypeObject", "HasPropertySets");
}

/** The objects, types, materials and profiles that have the set as their own. */
export function ownersOfSet(set: Instance): Instance[] {
  const subjects = RESOURCE_SETS.flatMap((each) => (isOf(set, each.set) ? entitiesIn(set, each.attribute) : []));
  const objects = relationshipsOf(set).flatMap((tie) => entitiesIn(tie, "RelatedObjects"));
  return [...new Set([...subjects, ...typesListing(set), ...objects])];
}

/** Whether a classification, a constraint, a template or the like refers to a set or property. */
export function isReferredTo(instance: Instance): boolean {
  return [...instance.$kind.layout.byName.values()].some(
    ({ name, inverse }) => inverse !== undefined && !MEMBERSHIPS.has(name) && entitiesIn(instance, name).length > 0,
  );
}

/** Whether a set says more than its name and members do, so that it cannot go without a loss. */
export function isAnnotated(set: Instance): boolean {
  const hasText = (instance: Instance, ...names: string[]): boolean => names.some((name) => propertyOf(instance, name));
  return (
    hasText(set, "Description", "MethodOfMeasurement") ||
    relationshipsOf(set).some((tie) => hasText(tie, "Description")) ||
    isReferredTo(set)
  );
}

/** A set for one predefined type also suits an owner that states none. */
export function appliesTo({ applicableTo }: SetTemplate, owner: Instance): boolean {
  const stated = propertyOf(owner, "PredefinedType") ?? "NOTDEFINED";
  return applicableTo.some(
    ({ entity, predefinedType = stated }) => isOf(owner, entity) && [predefinedType, "NOTDEFINED"].includes(stated),
  );
}
