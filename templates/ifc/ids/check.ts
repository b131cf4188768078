import type { Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { textIn } from "../elements/relations.js";
import { storeToCheck } from "./arguments.js";
import { isMet, type Facet } from "./facets/facet.js";
import { SlowPatternError } from "./patterns/error.js";
import type { SpecificationFailure, SpecificationResult, UnmetRequirement } from "./results.js";
import { candidatesIn, isApplicable, type SpecificationDefinition } from "./specification.js";
import { subtypeHint } from "./subtype-hint.js";
import { asSentence, describeUnmet } from "./wording.js";

const NOTHING_APPLIES = "The model must have something that this specification applies to; found nothing.";
const PROHIBITED: UnmetRequirement = {
  requirement: "The model must have nothing that this specification applies to",
  found: "this",
};

/** The verdict on each specification, in their order. */
export function checkSpecifications(
  model: unknown,
  specifications: readonly SpecificationDefinition[],
): SpecificationResult[] {
  const store = storeToCheck(model);
  return specifications.map((specification) => checkSpecification(store, specification));
}

export function checkSpecification(store: Store, specification: SpecificationDefinition): SpecificationResult {
  try {
    return verdictOn(store, specification);
  } catch (error) {
    if (error instanceof SlowPatternError) return notChecked(specification, `${error.message}.`);
    throw error;
  }
}

/** `reason` completes "because …". */
export function notChecked(specification: Titled, reason: string): SpecificationResult {
  const message = `Not checked, because ${reason}`;
  return { ...headingOf(specification), passed: false, applicable: 0, failures: [], message };
}

function verdictOn(store: Store, specification: SpecificationDefinition): SpecificationResult {
  const { applicability, requirements = [], cardinality = "required", instructions } = specification;
  const applicable = candidatesIn(store, applicability).filter((each) => isApplicable(each, applicability));
  // Of an applicable instance, only a facet that cannot be judged is unmet in the applicability.
  const facets = [...applicability, ...requirements];
  const failures = applicable.flatMap((instance) => {
    const unmet =
      cardinality === "prohibited" ? [...unmetBy(instance, applicability), PROHIBITED] : unmetBy(instance, facets);
    return unmet.length === 0 ? [] : [failureOf(instance, unmet, instructions)];
  });
  const isMissing = cardinality === "required" && applicable.length === 0;
  return {
    ...headingOf(specification),
    passed: failures.length === 0 && !isMissing,
    applicable: applicable.length,
    failures,
    ...(isMissing && { message: NOTHING_APPLIES + subtypeHint(store, applicability) }),
  };
}

type Heading = Pick<SpecificationResult, "name" | "identifier" | "description" | "instructions">;
type Titled = Pick<SpecificationDefinition, keyof Heading>;

/** What a result repeats of its specification. */
function headingOf(specification: Titled): Heading {
  const { name, identifier, description, instructions } = specification;
  return {
    name,
    ...(identifier !== undefined && { identifier }),
    ...(description !== undefined && { description }),
    ...(instructions !== undefined && { instructions }),
  };
}

function unmetBy(instance: Instance, facets: readonly Facet[]): UnmetRequirement[] {
  return facets.flatMap((facet) => {
    const observation = facet.examine(instance);
    if (isMet(facet, observation)) return [];
    const { cardinality, instructions } = facet.options;
    const demand = facet.requirement(cardinality === "prohibited" ? "must not" : "must", instance);
    const requirement = cardinality === "optional" ? `${demand}, if present` : demand;
    return [{ requirement, found: observation.found(), ...(instructions !== undefined && { instructions }) }];
  });
}

function failureOf(instance: Instance, unmet: UnmetRequirement[], instructions = ""): SpecificationFailure {
  return {
    id: instance.$id,
    line: instance.$store?.line(instance.$row) ?? null,
    entity: instance.$type,
    globalId: textIn(instance, "GlobalId") ?? null,
    name: textIn(instance, "Name") ?? null,
    message: [...unmet.map(describeUnmet), asSentence(instructions)].join(" ").trimEnd(),
    unmet,
  };
}
