import { isA } from "../../../../generated/ifc2x3/index.js";
import type { Entity } from "../../../../templates/index.js";
import type { Draft } from "../../mappings.js";
import { RELEASES } from "../../releases.js";
import { memoize } from "../memoize.js";
import { isKindOf, typeOf } from "../typing.js";
import type { Old } from "./rows.js";
import { typing } from "./types.js";

/** An object's associations with materials, and perhaps with a profile, where one can say what they all do. */
export interface Union {
  readonly associations: readonly Entity[];
  /** The one that stays: that with the profile, or else the first. */
  readonly leader: Entity;
  /** What the leader is to gain. None if the others only repeat it. */
  readonly materials: readonly Entity[];
}

export function unionOf(object: Entity): Union | undefined {
  return linksOf(object).length < 2 ? undefined : unionOfSeveral(object);
}

const unionOfSeveral = memoize((object: Entity): Union | undefined => {
  const links = linksOf(object);
  const associations: readonly Old<"IfcRelAssociatesMaterial">[] = links.filter((link) =>
    isA(link, "IfcRelAssociatesMaterial"),
  );
  const [profile, ...otherProfiles] = links.filter((link) => isA(link, "IfcRelAssociatesProfileProperties"));
  const [first, second] = associations;
  if (first?.RelatingMaterial === undefined || otherProfiles.length > 0 || !takesMaterial(object)) return undefined;
  const named = new Set(associations.flatMap(({ RelatingMaterial }) => RelatingMaterial ?? []));
  const materials = [...new Set([...named].flatMap(materialsIn))];
  const arePlain = materials.every((material) => isA(material, "IfcMaterial"));
  if (profile !== undefined)
    return arePlain && materials.length === 1 ? { associations, leader: profile, materials } : undefined;
  if (second === undefined || !hasOneAssociation(object)) return undefined;
  if (named.size === 1) return { associations, leader: first, materials: [] };
  return arePlain ? { associations, leader: first, materials } : undefined;
});

/** Whether IFC4 lets the object keep an association with a material or profile, as it is or as part of a union. */
export function mayKeep(object: Entity, association: Entity): boolean {
  // Only an object or a type can have the property instead.
  if (!takesMaterial(object)) return !isA(object, "IfcObjectDefinition");
  if (linksOf(object).length < 2 || !hasOneAssociation(object) || unionOf(object) !== undefined) return true;
  return contenders(object).length < 2 || association === winnerOf(object);
}

const contenders = memoize((object: Entity): readonly Entity[] =>
  linksOf(object).filter(
    (link) => isA(link, "IfcRelAssociatesMaterial") || isA(link, "IfcRelAssociatesProfileProperties"),
  ),
);

/** A shape may depend on the layers, so they come first. A profile never wins, since the element would lose its material. */
const winnerOf = memoize((object: Entity): Entity | undefined => {
  const links = contenders(object).filter((link) => isA(link, "IfcRelAssociatesMaterial"));
  const having = (entity: "IfcMaterialLayerSetUsage" | "IfcMaterialLayerSet"): Entity | undefined =>
    links.find((link) => isA(link.RelatingMaterial, entity));
  return having("IfcMaterialLayerSetUsage") ?? having("IfcMaterialLayerSet") ?? links[0];
});

/** Equipment becomes a proxy, which is a building element. */
function hasOneAssociation(object: Entity): boolean {
  return isA(object, "IfcBuildingElement") || isA(object, "IfcEquipmentElement");
}

/** The one material that an object has only through its type. A profile without it would override it. */
export function inheritedMaterial(object: Draft): readonly Entity[] {
  const type = typeOf(object);
  const materials = type === undefined || materialsOf(object.source).length > 0 ? [] : materialsOf(type);
  return materials.length === 1 && isA(materials[0], "IfcMaterial") ? materials : [];
}

const materialsOf = memoize((object: Entity): readonly Entity[] =>
  linksOf(object)
    .flatMap((link) => (link as Old<"IfcRelAssociatesMaterial">).RelatingMaterial ?? [])
    .flatMap(materialsIn),
);

function linksOf(object: Entity): readonly Entity[] {
  return (object as Old<"IfcObjectDefinition">).HasAssociations ?? [];
}

export function materialsIn(material: Entity): readonly Entity[] {
  return isA(material, "IfcMaterialList") ? ((material as Old<"IfcMaterialList">).Materials ?? []) : [material];
}

function takesMaterial(object: Entity): boolean {
  if (isA(object, "IfcTypeObject")) return isKindOf(RELEASES.ifc4, typing.entityOfType(object), "IfcElementType");
  return isA(object, "IfcElement") || isA(object, "IfcStructuralMember") || isA(object, "IfcPort");
}
