import type { Facet, Specification } from "../document.js";
import type { Findings } from "../findings.js";

/** What is wrong or idle in a specification whatever the release. */
export function auditCardinalities(specification: Specification, findings: Findings): void {
  const { cardinality, applicability, requirements } = specification;
  const [first] = requirements;
  if (cardinality === "prohibited" && first !== undefined)
    findings.error(
      first,
      "a prohibited specification cannot have requirements, since no instance may exist to meet them",
    );
  if (cardinality === "optional" && first === undefined)
    findings.warning(specification, "an optional specification without requirements passes on every model");
  for (const facet of [...applicability, ...requirements]) {
    const doubt = doubtOn(facet);
    if (doubt !== undefined) findings.warning(facet, doubt);
  }
}

/** The combinations that IDS's implementers agreed not to use. Their meaning is plain enough to check. */
function doubtOn(facet: Facet): string | undefined {
  if (facet.kind === "entity" || facet.kind === "partOf") return undefined;
  const { cardinality, value } = facet;
  if (facet.kind !== "property")
    return cardinality === "optional" && !value ? `an optional ${facet.kind} facet should have a value` : undefined;
  if (cardinality === "prohibited")
    return (facet.dataType ?? value) && "a prohibited property should have neither a dataType nor a value";
  if (facet.dataType !== undefined) return undefined;
  if (value !== undefined) return "a property with a value should have a dataType";
  return cardinality === "optional" ? "an optional property should have a dataType" : undefined;
}
