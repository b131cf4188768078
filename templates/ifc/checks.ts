import type { Checks } from "../validate/rule-set.js";

export const ifcChecks: Checks = {
  identifiers: ["GlobalId", "Name"],
  forms: {
    IfcGloballyUniqueId: (text) =>
      /^[0-3][\w$]{21}$/.test(text)
        ? undefined
        : "is no GlobalId: one has 22 letters, digits, _ or $, and starts with 0 to 3",
  },
  elements: {
    element: "IfcObjectDefinition",
    globalId: "GlobalId",
    name: "Name",
    relationship: "IfcRelationship",
    attachments: {
      IfcStyledItem: "Item",
      IfcShapeAspect: "PartOfProductDefinitionShape",
      IfcIndexedColourMap: "MappedTo",
      IfcIndexedTextureMap: "MappedTo",
      IfcTextureMap: "MappedTo",
      IfcMaterialProperties: "Material",
      IfcMaterialDefinitionRepresentation: "RepresentedMaterial",
      IfcMaterialClassificationRelationship: "ClassifiedMaterial",
      IfcProfileProperties: "ProfileDefinition",
    },
    modelWide: ["IfcOwnerHistory", "IfcRepresentationContext", "IfcUnitAssignment", "IfcUnit"],
  },
};
