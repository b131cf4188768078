import {
  attributeFacet,
  classificationFacet,
  entityFacet,
  materialFacet,
  partOfFacet,
  propertyFacet,
  type EntityParameters,
  type Facet as CheckedFacet,
  type SpecificationDefinition,
  type ValueConstraint,
} from "../templates/ifc/ids/index.js";
import type { Constraint, EntityChoice, Facet, Specification } from "./document.js";

/** Makes the calls that a generated module spells out. */
export function definitionOf(specification: Specification): SpecificationDefinition {
  const { applicability, requirements } = specification;
  return { ...specification, applicability: applicability.map(facetOf), requirements: requirements.map(facetOf) };
}

export function facetOf(facet: Facet): CheckedFacet {
  switch (facet.kind) {
    case "entity":
      return entityFacet({ ...facet, ...entityOf(facet) });
    case "attribute":
      return attributeFacet({ ...facet, name: plain(facet.name), value: facet.value && plain(facet.value) });
    case "property": {
      const names = { propertySet: plain(facet.propertySet), baseName: plain(facet.baseName) };
      return propertyFacet({ ...facet, ...names, value: facet.value && plain(facet.value) });
    }
    case "classification": {
      const { system, value } = facet;
      return classificationFacet({ ...facet, system: system && plain(system), value: value && plain(value) });
    }
    case "material":
      return materialFacet({ ...facet, value: facet.value && plain(facet.value) });
    case "partOf":
      return partOfFacet({ ...facet, entity: entityOf(facet.entity) });
  }
}

function entityOf({ name, predefinedType }: EntityChoice): Required<EntityParameters> {
  return { name: plain(name), predefinedType: predefinedType && plain(predefinedType) };
}

export function plain(constraint: Constraint): ValueConstraint {
  return constraint.kind === "simple" ? constraint.value : constraint;
}
