// For programs.
export type { BoundedValue, PropertyChanges, PropertyValue, PropertyValues, TableValue } from "../ifc/psets/shapes.js";
export type { Applicability, PropertyTemplate, SetTemplate } from "../ifc/psets/templates.js";

// For generated code.
export { findMember, findMembers, readAllSets, TemplateLibrary } from "../ifc/psets/library.js";
export type { CommonTo, PaddedChanges } from "../ifc/psets/shapes.js";
