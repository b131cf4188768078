import { SlowPatternError } from "../../templates/ifc/ids/patterns/pattern.js";
import type { Facet, Specification } from "../document.js";
import { auditAttribute } from "./attribute.js";
import type { EntityClass } from "./classes.js";
import { auditEntityFacet } from "./entity.js";
import { auditProperty } from "./property.js";
import { auditClassification, auditMaterial, auditPartOf } from "./relationships.js";
import { isObstacle, type Outcome, type Scope } from "./scope.js";

export interface Reach {
  readonly applicable: readonly EntityClass[];
  readonly passing: readonly EntityClass[];
}

/** Narrows the scope's classes facet by facet. A facet with an error narrows nothing, so that it causes no others. */
export function auditFacets(specification: Specification, scope: Scope): Reach {
  try {
    return reachOf(specification, scope);
  } catch (error) {
    if (!(error instanceof SlowPatternError)) throw error;
    scope.findings.error(specification, error.message);
    return { applicable: [], passing: [] };
  }
}

function reachOf(specification: Specification, scope: Scope): Reach {
  const { applicability, requirements } = specification;
  const entityFirst = [...applicability].sort((a, b) => Number(b.kind === "entity") - Number(a.kind === "entity"));
  const applicable = entityFirst.reduce((classes, facet) => meeting(facet, { ...scope, classes }), scope.classes);
  let passing = applicable;
  for (const facet of requirements) {
    const able = new Set(meeting(facet, { ...scope, classes: applicable }));
    const remaining = passing.filter((each) => able.has(each));
    if (remaining.length > 0) passing = remaining;
    else scope.findings.warning(facet, "no entity can meet both this requirement and those before it");
  }
  return { applicable, passing };
}

/** An optional or prohibited facet is met by every instance that cannot match it. */
function meeting(facet: Facet, scope: Scope): readonly EntityClass[] {
  const outcome = auditFacet(facet, scope);
  const isRequired = facet.cardinality === "required";
  if (!isObstacle(outcome)) return isRequired ? outcome : scope.classes;
  const { at, reason } = outcome;
  if (isRequired || (facet.cardinality === "optional" && outcome.isAlwaysPresent === true))
    scope.findings.error(at, reason);
  else scope.findings.warning(at, `this ${facet.cardinality} facet never matches: ${reason}`);
  return scope.classes;
}

function auditFacet(facet: Facet, scope: Scope): Outcome {
  switch (facet.kind) {
    case "entity":
      return auditEntityFacet(facet, scope);
    case "attribute":
      return auditAttribute(facet, scope);
    case "property":
      return auditProperty(facet, scope);
    case "classification":
      return auditClassification(facet, scope);
    case "material":
      return auditMaterial(facet, scope);
    case "partOf":
      return auditPartOf(facet, scope);
  }
}
