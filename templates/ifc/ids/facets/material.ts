import type { Instance } from "../../../model/instance.js";
import { materialDefinitions, materialMembers } from "../../elements/materials.js";
import { textIn } from "../../elements/relations.js";
import { entitiesIn, isOf } from "../../psets/attributes.js";
import { memoized } from "../memo.js";
import { matcherFor, type ValueConstraint } from "../values/constraint.js";
import { describeConstraint } from "../values/demands.js";
import { listed, quoted } from "../wording.js";
import { absent, decisive, type Facet, type FacetOptions, type Observation } from "./facet.js";

export interface MaterialParameters extends FacetOptions {
  /** The name or category of a material, of a layer, profile or constituent, or of their set. */
  readonly value?: ValueConstraint | undefined;
}

const LABELS = ["Name", "LayerSetName", "Category"];

/** Its `field` is the name or category that matched. Without `value`, it is the first material's name, if there is one. */
export function materialFacet(parameters: MaterialParameters = {}): Facet {
  const { value } = parameters;
  const matches = matcherFor(value);
  const examineOne = memoized((definition): Observation => {
    const labels = labelsIn(definition);
    const label = labels.find((each) => matches(each));
    if (label !== undefined) return { outcome: "matching", found: () => quoted(label), value: () => label };
    const found = labels.length === 0 ? `an ${definition.$type} without a name` : listed(labels, "and", quoted);
    return { outcome: value === undefined ? "matching" : "different", found: () => found };
  });
  return {
    options: parameters,
    mayMatch: ({ layout }) => layout.lineage.has("IfcRoot"),
    examine: (instance) =>
      decisive(materialDefinitions(instance).map(examineOne), ["matching", "different"]) ?? absent("none"),
    requirement: (must) =>
      `It ${must} have a material${value === undefined ? "" : ` whose name or category is ${describeConstraint(value)}`}`,
  };
}

/** Those of the materials come first. */
function labelsIn(definition: Instance): string[] {
  const parts = new Set([definition]);
  for (const part of parts)
    for (const each of [...materialMembers(part), ...entitiesIn(part, "Material")]) parts.add(each);
  const materials = [...parts].filter((part) => isOf(part, "IfcMaterial"));
  return [...new Set([...materials, ...parts].flatMap((part) => LABELS.flatMap((label) => textIn(part, label) ?? [])))];
}
