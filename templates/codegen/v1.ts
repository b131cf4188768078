// `ifc-bindgen/codegen/v1`: all that generated code imports. Names may be added, but none is removed or changed, so that
// old output keeps running.

// Schemas and values.
export type * from "../descriptors.js";
export { attributesOf, type AttributeSummary } from "../schema/attributes-of.js";
// eslint-disable-next-line @typescript-eslint/no-deprecated -- Old output imports it.
export { schemaFrom } from "../schema/notation.js";
export type * from "../values.js";

// Models.
export { bind, type Binding, type Derivations } from "../model/binding.js";
export { copyEntity } from "../model/copy.js";
export type { Header } from "../model/header.js";
export { isOfType } from "../model/is-of-type.js";
export { emptyModel, type Model, type ModelOptions } from "../model/model.js";
export { flatNumbers } from "../model/numbers-of.js";
export type { OpaqueRecord, Problem } from "../model/problem.js";
export type { RemoveOptions } from "../model/remove.js";

// Reading and writing.
export { ReadError } from "../step/read-error.js";
export { readModel, type ReadOptions } from "../step/read.js";
export { writeModel, writeModelChunks, type Bytes, type WriteOptions } from "../step/writer/write.js";

// Rules and validation.
export * from "../express/index.js";
export { operators, type Operators } from "../express/operators.js";
export { bindRolesOf, bindUsedIn, type RolesOf, type UsedIn } from "../express/roles.js";
export { bindTypeOf, type TypeOf } from "../express/type-of.js";
export type { Issue, ValidateOptions } from "../validate/issue.js";
export type { Requirements, RuleSet } from "../validate/rule-set.js";
export { validateWith } from "../validate/validate.js";

// IFC.
export { ifcChecks } from "../ifc/checks.js";
export { ifcConventions } from "../ifc/conventions.js";
export { findClassifications, type ClassificationEntry } from "../ifc/elements/classifications.js";
export type { PlacementMatrix } from "../ifc/elements/frames.js";
export { findByGlobalId } from "../ifc/elements/global-ids.js";
export { findChildren, findContainer, findGroups, findParent } from "../ifc/elements/hierarchy.js";
export { findMaterials, type MaterialShare } from "../ifc/elements/materials.js";
export { findPlacement } from "../ifc/elements/placements.js";
export { changeContainer, changeTypeObject, changeWhole } from "../ifc/elements/setters.js";
export { findOccurrences, findPredefinedType, findTypeObject } from "../ifc/elements/type-objects.js";
export { globalIdFromUuid, newGlobalId, uuidFromGlobalId } from "../ifc/global-id.js";
export { checkSpecifications } from "../ifc/ids/check.js";
export { attributeFacet } from "../ifc/ids/facets/attribute.js";
export { classificationFacet } from "../ifc/ids/facets/classification.js";
export { entityFacet } from "../ifc/ids/facets/entity.js";
export { materialFacet } from "../ifc/ids/facets/material.js";
export { partOfFacet } from "../ifc/ids/facets/part-of.js";
export { propertyFacet } from "../ifc/ids/facets/property.js";
export type { SpecificationResult } from "../ifc/ids/results.js";
export { defineSpecification, type Specification } from "../ifc/ids/specification.js";
export { findMember, findMembers, readAllSets, TemplateLibrary } from "../ifc/psets/library.js";
export type {
  BoundedValue,
  CommonTo,
  PaddedChanges,
  PropertyChanges,
  PropertyValue,
  PropertyValues,
  TableValue,
} from "../ifc/psets/shapes.js";
export type { CustomChanges, PropertyOptions } from "../ifc/psets/shapes.js";
export type { Applicability, PropertyTemplate, SetTemplate } from "../ifc/psets/templates.js";
export { fromSI as convertFromSI, toSI as convertToSI, type MeasureName } from "../ifc/units/index.js";
