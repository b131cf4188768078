// The one checker of IDS specifications. Generated modules and `checkIds` both call these functions.
export { checkSpecifications } from "./check.js";
export { attributeFacet, type AttributeParameters } from "./facets/attribute.js";
export { classificationFacet, type ClassificationParameters } from "./facets/classification.js";
export { entityFacet, type EntityParameters } from "./facets/entity.js";
export type { Cardinality, Facet, FacetOptions } from "./facets/facet.js";
export { materialFacet, type MaterialParameters } from "./facets/material.js";
export { partOfFacet, type PartOfParameters, type PartOfRelation } from "./facets/part-of.js";
export { propertyFacet, type PropertyParameters } from "./facets/property.js";
export type { SpecificationFailure, SpecificationResult, UnmetRequirement } from "./results.js";
export { defineSpecification, type Specification, type SpecificationDefinition } from "./specification.js";
export type { Literal, Restriction, ValueConstraint } from "./values/constraint.js";
