import { Instance, isAggregate, isTagged, propertyOf } from "../../model/instance.js";

// Property sets are read by attribute names, which the releases share, and never trusted to be complete.

export function isOf({ $kind }: Instance, entity: string): boolean {
  return $kind.layout.lineage.has(entity);
}

export function nameOf(instance: Instance): string {
  const name = propertyOf(instance, "Name");
  return typeof name === "string" ? name : "";
}

/** The entities in an attribute, be it one, an aggregate, or a tagged aggregate. */
export function entitiesIn(instance: Instance, attribute: string): Instance[] {
  const stored = propertyOf(instance, attribute);
  const value = isTagged(stored) ? stored.value : stored;
  return (isAggregate(value) ? value : [value]).filter((item): item is Instance => item instanceof Instance);
}

/** The instances of `entity` that refer to the target through `attribute`. None where the schema lacks either. */
export function referrersOf(target: Instance, entity: string, attribute: string): readonly Instance[] {
  const { catalog } = target.$kind.binding;
  const key = catalog.entities.has(entity) ? catalog.layout(entity).byName.get(attribute)?.key : undefined;
  return key === undefined ? [] : (target.$store?.inverses.referrers(target, entity, key) ?? []);
}

/** Each entity that holds properties or quantities, and the attribute in which it does. */
const CONTAINERS = [
  ["IfcPropertySet", "HasProperties"],
  ["IfcElementQuantity", "Quantities"],
  ["IfcComplexProperty", "HasProperties"],
  ["IfcPhysicalComplexQuantity", "HasQuantities"],
  ["IfcExtendedProperties", "Properties"],
  ["IfcExtendedMaterialProperties", "ExtendedProperties"],
  ["IfcRelOverridesProperties", "OverridingProperties"],
] as const;

export function membersAttribute(container: Instance): string | undefined {
  return CONTAINERS.find(([entity]) => isOf(container, entity))?.[1];
}

/** The sets and complex properties that have it as a member. */
export function containersOf(member: Instance): Instance[] {
  return CONTAINERS.flatMap(([entity, attribute]) => referrersOf(member, entity, attribute));
}

export function membersOf(container: Instance): Instance[] {
  const attribute = membersAttribute(container);
  return attribute === undefined ? [] : entitiesIn(container, attribute);
}

/** The members of the containers by name. Of two with one name, the later counts. */
export function membersByName(containers: readonly Instance[]): Map<string, Instance> {
  return new Map(containers.flatMap(membersOf).map((member) => [nameOf(member), member]));
}

/** All members of the containers that have the name, the one that counts last. */
export function membersNamed(containers: readonly Instance[], name: string): Instance[] {
  return containers.flatMap(membersOf).filter((member) => nameOf(member) === name);
}
