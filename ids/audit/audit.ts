import { hasErrors, type Diagnostic } from "../../express/diagnostics.js";
import type { SchemaDescriptor } from "../../templates/descriptors.js";
import type { SetTemplates } from "../../templates/ifc/psets/templates.js";
import { Catalog } from "../../templates/schema/catalog.js";
import type { IdsDocument, Specification } from "../document.js";
import { byPosition, Findings, listed, SourceLines } from "../findings.js";
import { auditCardinalities } from "./cardinalities.js";
import { classesOf, entitiesOf } from "./classes.js";
import { auditFacets, type Reach } from "./specification.js";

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
export function auditAgainst(document: IdsDocument, target: AuditTarget): Audit {
  return auditEach(document, () => [target]);
}

/** Audits each specification against releases of its own. Its entities are then those of any of them. */
export function auditEach(document: IdsDocument, targetsOf: (specification: Specification) => AuditTarget[]): Audit {
  const source = new SourceLines(document);
  const specifications = document.specifications.map((each) => auditSpecification(each, targetsOf(each), source));
  const diagnostics = byPosition([...document.diagnostics, ...specifications.flatMap((each) => each.diagnostics)]);
  return { specifications, diagnostics };
}

interface ReleaseAudit extends Reach {
  readonly release: string;
  readonly diagnostics: readonly Diagnostic[];
}

function auditSpecification(
  specification: Specification,
  targets: readonly AuditTarget[],
  source: SourceLines,
): AuditedSpecification {
  // What the reader left out would make sound facets look faulty.
  if (hasErrors(specification.diagnostics))
    return { specification, diagnostics: specification.diagnostics, applicableEntities: [], passingEntities: [] };
  const general = new Findings(source);
  auditCardinalities(specification, general);
  const audits = targets.map(({ schema, templates }): ReleaseAudit => {
    const catalog = Catalog.of(schema);
    const findings = new Findings(source);
    const reach = auditFacets(specification, { catalog, templates, classes: classesOf(catalog), findings });
    return { release: schema.name, diagnostics: findings.diagnostics, ...reach };
  });
  return {
    specification,
    diagnostics: byPosition([...specification.diagnostics, ...general.diagnostics, ...namingReleases(audits)]),
    applicableEntities: entitiesOf(audits.flatMap(({ applicable }) => applicable)),
    passingEntities: entitiesOf(audits.flatMap(({ passing }) => passing)),
  };
}

/** Each diagnostic once, starting with the releases in which it holds. */
function namingReleases(audits: readonly ReleaseAudit[]): Diagnostic[] {
  const merged = new Map<string, { diagnostic: Diagnostic; releases: string[] }>();
  for (const { release, diagnostics } of audits) {
    for (const diagnostic of diagnostics) {
      const key = `${diagnostic.line}:${diagnostic.column}:${diagnostic.severity}:${diagnostic.message}`;
      merged.set(key, { diagnostic, releases: [...(merged.get(key)?.releases ?? []), release] });
    }
  }
  return [...merged.values()].map(({ diagnostic, releases }) => ({
    ...diagnostic,
    message: `in ${listed(releases, "and")}, ${diagnostic.message}`,
  }));
}
