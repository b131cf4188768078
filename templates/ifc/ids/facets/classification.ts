import type { Instance } from "../../../model/instance.js";
import { classificationEntries, codeOf, entriesFor, type StoredEntry } from "../../elements/classifications.js";
import { entitiesIn, isOf, referrersOf } from "../../psets/attributes.js";
import { ancestorSearch } from "../ancestors.js";
import { matcherFor, type ValueConstraint } from "../values/constraint.js";
import { describeConstraint } from "../values/demands.js";
import { listed, quoted } from "../wording.js";
import { absent, type Facet, type FacetOptions, type Observation } from "./facet.js";

export interface ClassificationParameters extends FacetOptions {
  /** The name of the IfcClassification. */
  readonly system?: ValueConstraint | undefined;
  /** The code of the reference, or of one that it is filed under. */
  readonly value?: ValueConstraint | undefined;
}

/** How what is no IfcRoot, such as a material, is classified: the relationship, its subjects and its references. */
const RESOURCE_RELATIONSHIPS = [
  ["IfcExternalReferenceRelationship", "RelatedResourceObjects", "RelatingReference"],
  ["IfcMaterialClassificationRelationship", "ClassifiedMaterial", "MaterialClassifications"],
] as const;
const SUBJECTS = ["IfcRoot", "IfcResourceObjectSelect", "IfcMaterial"];

/** Its `field` is the code that matched. Without `value`, it is the reference's code, if there is one. */
export function classificationFacet(parameters: ClassificationParameters = {}): Facet {
  const { system, value } = parameters;
  const [isSystem, isCode] = [matcherFor(system), matcherFor(value)];
  const matchingAbove = ancestorSearch(
    (reference) => entitiesIn(reference, "ReferencedSource"),
    (reference) => isCode(codeOf(reference)),
  );

  const matchingCode = ({ code, reference }: StoredEntry): string | undefined => {
    if (isCode(code)) return code;
    const parent = matchingAbove(reference);
    return parent && codeOf(parent);
  };

  const examine = (instance: Instance): Observation => {
    const entries = isOf(instance, "IfcRoot") ? classificationEntries(instance) : resourceEntries(instance);
    if (entries.length === 0) return absent("none");
    const entry = entries.find(
      (each) => isSystem(each.system) && (value === undefined || matchingCode(each) !== undefined),
    );
    if (entry === undefined) return { outcome: "different", found: () => listed(entries, "and", describeEntry) };
    return { outcome: "matching", found: () => describeEntry(entry), value: () => matchingCode(entry) };
  };

  const demands = [
    ...(system === undefined ? [] : [` whose system is ${describeConstraint(system)}`]),
    ...(value === undefined ? [] : [` whose code is ${describeConstraint(value)}`]),
  ];
  return {
    options: parameters,
    mayMatch: ({ typeNames }) => SUBJECTS.some((subject) => typeNames.has(subject)),
    examine,
    requirement: (must) => `It ${must} have a classification${demands.join(" and")}`,
  };
}

function resourceEntries(resource: Instance): StoredEntry[] {
  return RESOURCE_RELATIONSHIPS.flatMap(([entity, subjects, references]) =>
    referrersOf(resource, entity, subjects).flatMap((relationship) => entitiesIn(relationship, references)),
  )
    .filter(
      (reference) => isOf(reference, "IfcClassificationReference") || isOf(reference, "IfcClassificationNotation"),
    )
    .flatMap(entriesFor);
}

function describeEntry({ code, system }: StoredEntry): string {
  return `${code === undefined ? "no code" : quoted(code)} in ${system === undefined ? "no named system" : quoted(system)}`;
}
