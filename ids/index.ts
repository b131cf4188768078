export { formatDiagnostic, type Diagnostic } from "../express/diagnostics.js";
export type { Audit, AuditedSpecification } from "./audit/audit.js";
export { auditIds, type AuditIdsOptions } from "./audit/releases.js";
export type { SpecificationFailure, SpecificationResult, UnmetRequirement } from "../templates/ifc/ids/index.js";
export { checkIds } from "./check.js";
export type * from "./document.js";
export { IdsError } from "./read/ids-error.js";
export { parseIds, type ParseIdsOptions } from "./read/parse.js";
