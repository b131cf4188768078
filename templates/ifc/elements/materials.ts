import { propertyOf, type Instance } from "../../model/instance.js";
import type { Entity } from "../../values.js";
import { entitiesIn, isOf } from "../psets/attributes.js";
import { entityArgument } from "./arguments.js";
import { MATERIAL, relatingOf } from "./relations.js";
import { typeObject } from "./type-objects.js";

/** One of the materials that an object is made of. */
export interface MaterialShare<Material = Entity, Part = Entity> {
  readonly material: Material;
  /** The layer, profile or constituent that has the material. */
  readonly part?: Part;
  /** Of a layer, in the project's length unit. */
  readonly thickness?: number;
  /** Of a constituent. */
  readonly fraction?: number;
}

/** The attributes that lead from a usage to its sets, and from a set or list to its members. */
const MEMBERS = [
  "ForLayerSet",
  "ForProfileSet",
  "ForProfileEndSet",
  "MaterialLayers",
  "MaterialProfiles",
  "MaterialConstituents",
  "Materials",
];

export function findMaterials(subject: Entity): MaterialShare[] {
  return materialDefinitions(entityArgument(subject, "materialsOf")).flatMap(sharesIn);
}

/** What the object is associated with, or else its type. */
export function materialDefinitions(object: Instance): Instance[] {
  const own = relatingOf(object, MATERIAL);
  const type = own.length === 0 ? typeObject(object) : undefined;
  return type === undefined ? own : relatingOf(type, MATERIAL);
}

function sharesIn(definition: Instance): MaterialShare[] {
  if (isOf(definition, "IfcMaterial")) return [{ material: definition }];
  const [material] = entitiesIn(definition, "Material");
  if (material === undefined) return materialMembers(definition).flatMap(sharesIn);
  const [thickness, fraction] = [propertyOf(definition, "LayerThickness"), propertyOf(definition, "Fraction")];
  return [
    {
      material,
      part: definition,
      ...(typeof thickness === "number" && { thickness }),
      ...(typeof fraction === "number" && { fraction }),
    },
  ];
}

export function materialMembers(definition: Instance): Instance[] {
  const members = MEMBERS.flatMap((attribute) => entitiesIn(definition, attribute));
  // A tapering usage may end on the set that it starts with.
  return isOf(definition, "IfcMaterialProfileSetUsage") ? [...new Set(members)] : members;
}
