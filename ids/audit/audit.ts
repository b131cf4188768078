import type { Diagnostic } from "../../express/diagnostics.js";
import type { SchemaDescriptor } from "../../templates/descriptors.js";
import type { SetTemplates } from "../../templates/ifc/psets/templates.js";
import type { IdsDocument, Specification } from "../document.js";

/** A release, as its bindings describe it. */
export interface AuditTarget {
  readonly schema: SchemaDescriptor;
  /** The standard sets. They lead only to warnings, so the errors are the same without them. */
  readonly templates?: SetTemplates | undefined;
}

export interface AuditedSpecification {
  readonly specification: Specification;
  /** The reader's and the audit's. With an error among them, it cannot be checked. */
  readonly diagnostics: readonly Diagnostic[];
  /** The exact entities of the instances to which it can apply, spelled as in the schema. */
  readonly applicableEntities: readonly string[];
  /** Those of them whose instances can also meet its requirements. */
  readonly passingEntities: readonly string[];
}

export interface Audit {
  /** In the document's order. */
  readonly specifications: readonly AuditedSpecification[];
  /** The document's and all its specifications', in source order. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Audits every specification against one release, whichever releases it lists. */
export declare function auditAgainst(document: IdsDocument, target: AuditTarget): Audit;
