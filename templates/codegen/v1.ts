// For programs.
export type * from "../descriptors.js";
export * from "../exports/editing.js";
export * from "../exports/psets.js";
export type { Header } from "../model/header.js";
export type { Model } from "../model/model.js";
export type { OpaqueRecord, Problem } from "../model/problem.js";
export { attributesOf, type AttributeSummary } from "../schema/attributes-of.js";
export { ReadError } from "../step/read-error.js";
export type { Issue, ValidateOptions } from "../validate/issue.js";
export type * from "../values.js";

// For generated code.
export * from "../express/index.js";
export { operators, type Operators } from "../express/operators.js";
export { bindRolesOf, bindUsedIn, type RolesOf, type UsedIn } from "../express/roles.js";
export { bindTypeOf, type TypeOf } from "../express/type-of.js";
export { ifcChecks } from "../ifc/checks.js";
export { ifcConventions } from "../ifc/conventions.js";
export { bind, type Binding, type Derivations } from "../model/binding.js";
export { isOfType } from "../model/is-of-type.js";
export { emptyModel } from "../model/model.js";
export { schemaFrom } from "../schema/notation.js";
export { readModel, type ReadOptions } from "../step/read.js";
export type { RuleSet } from "../validate/rule-set.js";
export { validateWith } from "../validate/validate.js";
