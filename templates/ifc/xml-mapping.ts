import type { Release } from "./schema-names.js";

/** The namespaces of the releases whose ifcXML follows this mapping. IFC2X3 has an older layout, without exceptions. */
export const XML_NAMESPACES: Readonly<Partial<Record<Release, string>>> = {
  ifc4: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML",
  ifc4x3: "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2",
};

/**
 * How ifcXML departs from the plain rules for one attribute.
 * - `omitted`: it is not written. The instance stands inside the one it would name, under an inverse.
 * - `inverse-one`: an inverse is written as an element that is the one instance; `xsi:type` names a subtype.
 * - `inverse-many`: an inverse is written as an element that holds an element for each instance.
 * - `list-element`: a list of simple values is an element with a wrapper for each item, and not an XML attribute.
 * - `list-rows`: a list of lists of simple values is an element with a `Seq-…-wrapper` for each inner list.
 */
export type XmlException = "omitted" | "inverse-one" | "inverse-many" | "list-element" | "list-rows";

/** The exceptions of IFC4 and IFC4X3, which are the same, by `Entity.Attribute` of the entity that declares the attribute. */
export const XML_EXCEPTIONS: Readonly<Record<`${string}.${string}`, XmlException>> = {
  // Each omitted attribute is followed by the inverses that are written in its place.
  "IfcClassificationReference.ReferencedSource": "omitted",
  "IfcClassification.HasReferences": "inverse-many",
  "IfcClassificationReference.HasReferences": "inverse-many",

  "IfcCoordinateOperation.SourceCRS": "omitted",
  "IfcGeometricRepresentationContext.HasCoordinateOperation": "inverse-one",

  "IfcGeometricRepresentationSubContext.ParentContext": "omitted",
  "IfcGeometricRepresentationContext.HasSubContexts": "inverse-many",

  "IfcIndexedColourMap.MappedTo": "omitted",
  "IfcTessellatedFaceSet.HasColours": "inverse-one",

  "IfcIndexedTextureMap.MappedTo": "omitted",
  "IfcTessellatedFaceSet.HasTextures": "inverse-many",

  "IfcMaterialDefinitionRepresentation.RepresentedMaterial": "omitted",
  "IfcMaterial.HasRepresentation": "inverse-one",

  "IfcMaterialProperties.Material": "omitted",
  "IfcMaterialDefinition.HasProperties": "inverse-many",

  "IfcProfileProperties.ProfileDefinition": "omitted",
  "IfcProfileDef.HasProperties": "inverse-many",

  "IfcRelAggregates.RelatingObject": "omitted",
  "IfcObjectDefinition.IsDecomposedBy": "inverse-many",

  "IfcRelContainedInSpatialStructure.RelatingStructure": "omitted",
  "IfcSpatialElement.ContainsElements": "inverse-many",

  "IfcRelDeclares.RelatingContext": "omitted",
  "IfcContext.Declares": "inverse-many",

  // This inverse is of RelatedObjects, so nothing in a file stands for RelatingObject.
  "IfcRelDefinesByObject.RelatingObject": "omitted",
  "IfcObject.IsDeclaredBy": "inverse-one",

  "IfcRelDefinesByProperties.RelatedObjects": "omitted",
  "IfcContext.IsDefinedBy": "inverse-many",
  "IfcObject.IsDefinedBy": "inverse-many",

  "IfcRelDefinesByType.RelatedObjects": "omitted",
  "IfcObject.IsTypedBy": "inverse-one",

  "IfcRelFillsElement.RelatingOpeningElement": "omitted",
  "IfcOpeningElement.HasFillings": "inverse-one",

  "IfcRelNests.RelatingObject": "omitted",
  "IfcObjectDefinition.IsNestedBy": "inverse-many",

  "IfcRelProjectsElement.RelatingElement": "omitted",
  "IfcElement.HasProjections": "inverse-one",

  "IfcRelReferencedInSpatialStructure.RelatingStructure": "omitted",
  "IfcSpatialElement.ReferencesElements": "inverse-many",

  "IfcRelVoidsElement.RelatingBuildingElement": "omitted",
  "IfcElement.HasOpenings": "inverse-one",

  "IfcShapeAspect.PartOfProductDefinitionShape": "omitted",
  "IfcProductDefinitionShape.HasShapeAspects": "inverse-many",

  "IfcStyledItem.Item": "omitted",
  "IfcRepresentationItem.StyledByItem": "inverse-one",

  "IfcClassification.ReferenceTokens": "list-element",
  "IfcPostalAddress.AddressLines": "list-element",
  "IfcRationalBSplineSurfaceWithKnots.WeightsData": "list-element",
  "IfcStructuralLoadConfiguration.Locations": "list-element",
  "IfcTextStyleFontModel.FontFamily": "list-element",
  "IfcIndexedPolygonalFaceWithVoids.InnerCoordIndices": "list-rows",
};
