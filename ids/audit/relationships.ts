import { RELATIONS } from "../../templates/ifc/ids/facets/part-of.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import { takes } from "../../templates/schema/value-type.js";
import type { ClassificationFacet, MaterialFacet, PartOfFacet } from "../document.js";
import { attributeType } from "./attribute-types.js";
import { classesOf, describeClasses, type EntityClass } from "./classes.js";
import { auditEntity } from "./entity.js";
import { isObstacle, type Outcome, type Scope } from "./scope.js";
import { auditTexts } from "./values.js";

/** A relationship's entity and one of its attributes. A release need not have it. */
type End = readonly [entity: string, attribute: string];

const CLASSIFIED: readonly End[] = [
  ["IfcRelAssociatesClassification", "RelatedObjects"],
  ["IfcExternalReferenceRelationship", "RelatedResourceObjects"],
  ["IfcMaterialClassificationRelationship", "ClassifiedMaterial"],
];

const MADE_OF_MATERIAL: readonly End[] = [["IfcRelAssociatesMaterial", "RelatedObjects"]];

/** Those of the classes that the schema allows at one of these ends. */
function allowedAt(ends: readonly End[], classes: readonly EntityClass[], catalog: Catalog): EntityClass[] {
  const types = ends.flatMap(([entity, attribute]) => {
    const type = catalog.entities.has(entity) ? attributeType(catalog, entity, attribute) : undefined;
    return type?.kind === "aggregate" ? type.element : (type ?? []);
  });
  return classes.filter(({ layout }) => types.some((type) => takes(type, layout)));
}

export function auditClassification(facet: ClassificationFacet, { catalog, classes, findings }: Scope): Outcome {
  const allowed = allowedAt(CLASSIFIED, classes, catalog);
  if (allowed.length === 0)
    return { at: facet, reason: `there can be no classification on ${describeClasses(classes)}` };
  return auditTexts([facet.system, facet.value], findings) ?? allowed;
}

export function auditMaterial(facet: MaterialFacet, { catalog, classes, findings }: Scope): Outcome {
  const allowed = allowedAt(MADE_OF_MATERIAL, classes, catalog);
  if (allowed.length === 0) return { at: facet, reason: `there can be no material on ${describeClasses(classes)}` };
  return auditTexts([facet.value], findings) ?? allowed;
}

export function auditPartOf(facet: PartOfFacet, scope: Scope): Outcome {
  const { catalog, classes } = scope;
  const { relation } = facet;
  const links = relation === undefined ? Object.values(RELATIONS).flat() : RELATIONS[relation];
  const through = relation === undefined ? "" : ` through ${relation}`;
  const wholes = allowedAt(
    links.map(({ entity, relating }) => [entity, relating]),
    classesOf(catalog),
    catalog,
  );
  const whole = auditEntity(
    facet.entity,
    { ...scope, classes: wholes },
    (named) => `nothing can be part of ${named}${through}`,
  );
  if (isObstacle(whole)) return whole;
  const parts = allowedAt(
    links.map(({ entity, related }) => [entity, related]),
    classes,
    catalog,
  );
  if (parts.length > 0) return parts;
  return { at: facet, reason: `an instance of ${describeClasses(classes)} cannot be part of anything${through}` };
}
