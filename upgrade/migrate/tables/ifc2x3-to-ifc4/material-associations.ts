import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Entity } from "../../../../templates/index.js";
import type { Draft, Value } from "../../mappings.js";
import { propertiesOf } from "../../properties.js";
import { memoize } from "../memoize.js";
import { listOf, retire } from "../moves.js";
import { defineBy } from "./definitions.js";
import { inheritedMaterial, materialsIn, mayKeep, unionOf, type Union } from "./material-unions.js";
import { profileOf } from "./profiles.js";
import type { Old, Rows } from "./rows.js";

// In IFC4 a profile is part of the material, a building element has one material, and a space or site has none.
// What an object cannot have as its material, it refers to from a property.

export const materialAssociations: Rows = {
  IfcRelAssociatesMaterial: { convert: associateMaterial },
  IfcRelAssociatesProfileProperties: { to: "IfcRelAssociatesMaterial", convert: associateProfileSet },
};

function associateMaterial(source: Old<"IfcRelAssociatesMaterial">, draft: Draft): void {
  const { RelatingMaterial: material } = source;
  if (material === undefined) return;
  const objects = objectsOf(draft);
  // A property cannot refer to the usage of a layer set.
  const isReferred = (object: Entity): boolean =>
    !mayKeep(object, source) && !isA(material, "IfcMaterialLayerSetUsage");
  const listFor = (object: Entity): Union | undefined => (hasProfile(object) ? undefined : unionOf(object));
  if (!objects.some((object) => isReferred(object) || listFor(object))) return;
  const referring = objects.filter(isReferred);
  const referrer = referring.length === 0 ? undefined : referTo(draft, referring, materialsIn(material));
  const leaderOf = (object: Entity): Entity => listFor(object)?.leader ?? source;
  const kept = objects.filter((object) => !isReferred(object) && leaderOf(object) === source);
  const leader = objects.map(leaderOf).find((each) => each !== source);
  if (kept.length === 0) retireAssociation(draft, leader ? draft.of(leader) : referrer);
  else {
    associate(
      draft,
      kept,
      (object) => listFor(object)?.materials ?? [],
      (Materials) => (Materials.length === 0 ? material : draft.create("IfcMaterialList", { Materials })),
    );
  }
}

/** Returns the new relationship, or the set if the objects are all types. */
function referTo(draft: Draft, objects: readonly Entity[], materials: readonly Value[]): Draft {
  const named = materials.map((each, index) => [`Material${index === 0 ? "" : index + 1}`, each] as const);
  const HasProperties = propertiesOf(draft, Object.fromEntries(named));
  const set = draft.create("IfcPropertySet", { Name: `IFC2X3_Material_${draft.source.$id}`, HasProperties });
  return defineBy(draft, objects, set) ?? set;
}

function associateProfileSet(source: Old<"IfcRelAssociatesProfileProperties">, draft: Draft): void {
  const { RelatedObjects = [], RelatingProfileProperties: properties } = source;
  if (properties === undefined) return;
  draft.take("RelatingProfileProperties", "its profile became a material profile set");
  const Profile = profileOf(properties, draft.of(properties));
  const setWith = ([Material]: readonly Entity[]): Draft => {
    const profile = draft.create("IfcMaterialProfile", { Material, Profile });
    return draft.create("IfcMaterialProfileSet", { Name: properties.ProfileName, MaterialProfiles: [profile] });
  };
  const kept = RelatedObjects.filter((object) => mayKeep(object, source));
  const referring = RelatedObjects.filter((object) => !mayKeep(object, source));
  const referrer = referring.length === 0 ? undefined : referTo(draft, referring, [setWith([])]);
  if (referrer !== undefined && kept.length === 0) retireAssociation(draft, referrer);
  else associate(draft, kept, (object) => unionOf(object)?.materials ?? inheritedMaterial(draft.of(object)), setWith);
  // This row releases them, so that they keep their material where a user's row replaces it.
  for (const link of RelatedObjects.flatMap((object) => unionOf(object)?.associations ?? [])) {
    if (releaseProfiled(draft.of(link))) retireAssociation(draft.of(link), draft);
  }
}

/** Takes the objects that have the material in their profile out of an association. Says whether none is left. */
const releaseProfiled = memoize((draft: Draft): boolean => {
  const rest = objectsOf(draft).filter((object) => !hasProfile(object));
  if (rest.length > 0) draft.set("RelatedObjects", rest, "the others have the material in their profile");
  return rest.length === 0;
});

function hasProfile(object: Entity): boolean {
  return unionOf(object)?.leader.$type === "IfcRelAssociatesProfileProperties";
}

function objectsOf(association: Draft): readonly Entity[] {
  return listOf(association.get("RelatedObjects")) as readonly Entity[];
}

function retireAssociation(draft: Draft, heir: Draft | undefined): void {
  const home = heir?.is("IfcRelAssociatesMaterial") ? `by #${heir.source.$id}` : "as a property";
  retire(draft, `its objects have the material ${home}`, ["RelatingMaterial"], heir);
}

/** Objects with the same materials share an association. Those with the fewest keep this one, and the others get new ones. */
function associate(
  draft: Draft,
  objects: readonly Entity[],
  materialsOf: (object: Entity) => readonly Entity[],
  combine: (materials: readonly Entity[]) => Value,
): void {
  const groups = new Map<string, { readonly RelatedObjects: Entity[]; readonly RelatingMaterial: Value }>();
  for (const object of objects.toSorted((one, other) => materialsOf(one).length - materialsOf(other).length)) {
    const materials = materialsOf(object);
    const key = materials.map(({ $id }) => $id).join();
    const group = groups.get(key) ?? { RelatedObjects: [], RelatingMaterial: combine(materials) };
    group.RelatedObjects.push(object);
    groups.set(key, group);
  }
  const [own = { RelatedObjects: [], RelatingMaterial: combine([]) }, ...others] = groups.values();
  if (own.RelatedObjects.length < objectsOf(draft).length)
    draft.set("RelatedObjects", own.RelatedObjects, "the others have their material by another relationship");
  draft.fill("RelatingMaterial", own.RelatingMaterial, "a new set with the profile");
  if (draft.get("RelatingMaterial") !== own.RelatingMaterial)
    draft.set(
      "RelatingMaterial",
      own.RelatingMaterial,
      "an element has one association, so this lists all its materials",
    );
  for (const group of others) draft.create("IfcRelAssociatesMaterial", { ...group });
}
