import { formatDiagnostic, type Diagnostic } from "../express/diagnostics.js";
import { checkSpecification, notChecked } from "../templates/ifc/ids/check.js";
import type { SpecificationResult } from "../templates/ifc/ids/index.js";
import type { SchemaDescriptor } from "../templates/descriptors.js";
import { StoredModel } from "../templates/model/model.js";
import { auditAgainst, type Audit } from "./audit/audit.js";
import { definitionOf } from "./check-facets.js";
import type { IdsDocument } from "./document.js";

/**
 * The verdict on each specification of an IDS, for a model of any release. The IDS is audited against the model's
 * release first: a specification with an error is not passed, and the others are still checked.
 */
export function checkIds(model: { readonly schema: SchemaDescriptor }, document: IdsDocument): SpecificationResult[] {
  const { schema } = StoredModel.storeOf(model).binding.catalog;
  if (!Array.isArray((document as Partial<IdsDocument> | undefined)?.specifications))
    throw new TypeError("checkIds takes a model and the document that parseIds gives");
  return checkAudited(model, auditAgainst(document, { schema }));
}

export function checkAudited(model: unknown, audit: Audit): SpecificationResult[] {
  const store = StoredModel.storeOf(model);
  return audit.specifications.map(({ specification, diagnostics }) => {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length === 0) return checkSpecification(store, definitionOf(specification));
    return notChecked(specification, `the specification is faulty. ${errors.map(withoutSource).join("; ")}`);
  });
}

function withoutSource(diagnostic: Diagnostic): string {
  return formatDiagnostic({ ...diagnostic, sourceLine: "" });
}
