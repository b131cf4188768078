// `ifc-bindgen/any/elements`. The runtime goes by the descriptors that an entity carries, so this loads no release.
import { findClassifications, type ClassificationEntry as Entry } from "../templates/ifc/elements/classifications.js";
import type { PlacementMatrix } from "../templates/ifc/elements/frames.js";
import { findByGlobalId } from "../templates/ifc/elements/global-ids.js";
import { findChildren, findContainer, findGroups, findParent } from "../templates/ifc/elements/hierarchy.js";
import { findMaterials, type MaterialShare as Share } from "../templates/ifc/elements/materials.js";
import { findPlacement } from "../templates/ifc/elements/placements.js";
import { changeContainer, changeTypeObject, changeWhole } from "../templates/ifc/elements/setters.js";
import { findOccurrences, findPredefinedType, findTypeObject } from "../templates/ifc/elements/type-objects.js";
import { fromSI as convertFromSI, toSI as convertToSI, type MeasureName } from "../templates/ifc/units/index.js";
import type { Entity } from "../templates/values.js";
import type { Entities, Model } from "./any.js";

export type { MeasureName, PlacementMatrix };

/** An argument of any release. It is known by its `$type` alone, which spares the compiler comparing three releases. */
type Any<Name extends keyof Entities> = Entity<Entities[Name]["$type"]>;

type Spatial = "IfcSpatialElement" | "IfcSpatialStructureElement";
type Unit = "IfcNamedUnit" | "IfcDerivedUnit" | "IfcMonetaryUnit";

/** One of the materials that an object is made of. */
export type MaterialShare = Share<
  Entities["IfcMaterial"],
  Entities["IfcMaterialLayer" | "IfcMaterialProfile" | "IfcMaterialConstituent"]
>;

/** An object's place in one classification system. */
export type ClassificationEntry = Entry<
  Entities["IfcClassificationReference" | "IfcClassification" | "IfcClassificationNotation"],
  Entities["IfcClassification"]
>;

/** The instance with this GlobalId. Of several, the first in the file. */
export function byGlobalId(model: Model, globalId: string): Entities["IfcRoot"] | undefined {
  return findByGlobalId(model, globalId) as Entities["IfcRoot"] | undefined;
}

/** The type that the object is an occurrence of. */
export function typeObjectOf(object: Any<"IfcObject">): Entities["IfcTypeObject"] | undefined {
  return findTypeObject(object) as Entities["IfcTypeObject"] | undefined;
}

/** The objects of this type. */
export function occurrencesOf(type: Any<"IfcTypeObject">): Entities["IfcObject"][] {
  return findOccurrences(type) as Entities["IfcObject"][];
}

/** The type object's PredefinedType unless that is NOTDEFINED, else the object's own. For USERDEFINED, the user's text. */
export function predefinedTypeOf(object: Any<"IfcObjectDefinition">): string | undefined {
  return findPredefinedType(object);
}

/** The first of: its container, its whole, what nests it, the opening that it fills, the element that it voids. */
export function parentOf(object: Any<"IfcObjectDefinition">): Entities["IfcObjectDefinition"] | undefined {
  return findParent(object) as Entities["IfcObjectDefinition"] | undefined;
}

/** The objects whose `parentOf` it is. */
export function childrenOf(object: Any<"IfcObjectDefinition">): Entities["IfcObjectDefinition"][] {
  return findChildren(object) as Entities["IfcObjectDefinition"][];
}

/** The nearest ancestor that is a spatial element. */
export function containerOf(object: Any<"IfcObjectDefinition">): Entities[Spatial] | undefined;
/** The nearest ancestor that is of this entity or a subtype. There is none where the object's release lacks the entity. */
export function containerOf<Name extends keyof Entities>(
  object: Any<"IfcObjectDefinition">,
  name: Name,
): Entities[Name] | undefined;
export function containerOf(object: Entity, name?: string): unknown {
  return findContainer(object, name);
}

/** The groups, systems and zones that the object is assigned to. */
export function groupsOf(object: Any<"IfcObjectDefinition">): Entities["IfcGroup"][] {
  return findGroups(object) as Entities["IfcGroup"][];
}

/** The object's materials, else its type's: through usages, sets and lists, in their order. */
export function materialsOf(object: Any<"IfcObjectDefinition">): MaterialShare[] {
  return findMaterials(object) as MaterialShare[];
}

/** The object's classifications, and then its type's in other systems. */
export function classificationsOf(object: Any<"IfcObjectDefinition">): ClassificationEntry[] {
  return findClassifications(object) as ClassificationEntry[];
}

/** Where the product is, in the project's length unit. `undefined` unless local placements alone tell. */
export function placementOf(product: Any<"IfcProduct">): PlacementMatrix | undefined {
  return findPlacement(product);
}

/** Converts to SI from `unit`, or else from the project's unit for the measure. It throws if the unit cannot be converted. */
export function toSI(model: Model, measure: MeasureName, value: number, unit?: Any<Unit>): number {
  return convertToSI(model, measure, value, unit);
}

/** Converts from SI to `unit`, or else to the project's unit for the measure. It throws if the unit cannot be converted. */
export function fromSI(model: Model, measure: MeasureName, value: number, unit?: Any<Unit>): number {
  return convertFromSI(model, measure, value, unit);
}

/** Makes the object an occurrence of this type, or of none. If it throws, nothing has changed. */
export function setTypeObject(object: Any<"IfcObject">, type: Any<"IfcTypeObject"> | undefined): void {
  changeTypeObject(object, type);
}

/** Puts the product in this spatial element, or in none, and leaves its placement. If it throws, nothing has changed. */
export function setContainer(product: Any<"IfcProduct">, container: Any<Spatial> | undefined): void {
  changeContainer(product, container);
}

/** Makes the object a part of this whole, or of none, and leaves its placement. If it throws, nothing has changed. */
export function setWhole(part: Any<"IfcObjectDefinition">, whole: Any<"IfcObjectDefinition"> | undefined): void {
  changeWhole(part, whole);
}
