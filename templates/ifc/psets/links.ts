import type { Instance } from "../../model/instance.js";
import { entitiesIn, isOf, membersAttribute, nameOf, referrersOf } from "./attributes.js";
import type { SetTemplate } from "./templates.js";

/** A set of an entity, and what ties the two together. */
export interface Link {
  readonly set: Instance;
  /** An IfcRelDefinesByProperties, the type object that lists the set, or the set itself where it names its subject. */
  readonly tie: Instance;
}

/** The sets that name their subject. IFC2X3's IfcMaterialProperties and IfcProfileProperties are no property sets. */
export const RESOURCE_SETS = [
  { subject: "IfcMaterial", set: "IfcExtendedMaterialProperties", attribute: "Material" },
  { subject: "IfcMaterialDefinition", set: "IfcMaterialProperties", attribute: "Material" },
  { subject: "IfcProfileDef", set: "IfcProfileProperties", attribute: "ProfileDefinition" },
] as const;

/** The entity's own sets, the one that counts most last. Predefined sets, which have attributes, are not among them. */
export function ownLinks(entity: Instance): Link[] {
  return ownLinksOfAnyKind(entity).filter(({ set }) => membersAttribute(set) !== undefined);
}

/** The same, with the predefined sets. */
export function ownLinksOfAnyKind(entity: Instance): Link[] {
  const listed = isOf(entity, "IfcTypeObject") ? entitiesIn(entity, "HasPropertySets") : [];
  const relationships = referrersOf(entity, "IfcRelDefinesByProperties", "RelatedObjects");
  const resources = RESOURCE_SETS.flatMap(({ subject, set, attribute }) =>
    isOf(entity, subject) ? referrersOf(entity, set, attribute) : [],
  );
  return [
    ...listed.map((set) => ({ set, tie: entity })),
    ...[...relationships.filter((each) => !overrides(each)), ...relationships.filter(overrides)].flatMap((tie) =>
      entitiesIn(tie, "RelatingPropertyDefinition").map((set) => ({ set, tie })),
    ),
    ...resources.map((set) => ({ set, tie: set })),
  ];
}

/** The sets of the entity's type object, and then its own. */
export function allLinks(entity: Instance): Link[] {
  return withTypes(entity).flatMap(ownLinks);
}

function withTypes(entity: Instance): Instance[] {
  const types = referrersOf(entity, "IfcRelDefinesByType", "RelatedObjects").flatMap((relationship) =>
    entitiesIn(relationship, "RelatingType"),
  );
  return [...types, entity];
}

/** The entity's own sets that a template of this name reads, the one that counts most last. */
export function linksNamed(entity: Instance, name: string, kind: SetTemplate["kind"]): Link[] {
  const isQuantities = kind === "quantities";
  const links = ownLinks(entity).filter(({ set }) => isOf(set, "IfcElementQuantity") === isQuantities);
  // Archicad and Revit give every Qto_…BaseQuantities one name.
  const names = isQuantities && /^Qto_.*BaseQuantities$/.test(name) ? ["BaseQuantities", name] : [name];
  return names.flatMap((each) => links.filter(({ set }) => nameOf(set) === each));
}

/** The same for the entity's type object, and then for the entity. */
export function allLinksNamed(entity: Instance, name: string, kind: SetTemplate["kind"]): Link[] {
  return withTypes(entity).flatMap((each) => linksNamed(each, name, kind));
}

/** What holds the links' properties, each overriding those before it. */
export function layersOf(links: readonly Link[]): Instance[] {
  return links.flatMap(({ set, tie }) => (overrides(tie) ? [set, tie] : [set]));
}

/** IFC2X3's relationship with properties of its own. */
export function overrides(tie: Instance): boolean {
  return isOf(tie, "IfcRelOverridesProperties");
}
