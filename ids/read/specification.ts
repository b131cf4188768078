import { didYouMean } from "../../express/resolve/suggest.js";
import type { XmlElement } from "../../ifcxml/xml/index.js";
import type { IfcVersion, Specification } from "../document.js";
import { listed, quoted } from "../findings.js";
import { OCCURS, specificationCardinality } from "./cardinality.js";
import { checkContent, given, optionalChild, placeOf, requiredChild, type Reading } from "./element.js";
import { FACET_NAMES, readFacets } from "./facets.js";
import { namingDraft, noteDraftSpelling } from "./versions.js";

const IFC_VERSIONS: readonly IfcVersion[] = ["IFC2X3", "IFC4", "IFC4X3_ADD2"];

const CONTENT = {
  attributes: ["name", "ifcVersion", "identifier", "description", "instructions", ...OCCURS],
  children: ["applicability", "requirements"],
};

export function readSpecification(element: XmlElement, reading: Reading): Specification {
  const { findings } = reading;
  const { attributes } = element;
  checkContent(element, CONTENT, findings);
  if (!attributes.has("name")) findings.warning(element, "<specification> should have a name");
  const applicability = requiredChild(element, ["applicability"], findings);
  if (applicability !== undefined) {
    checkContent(applicability, { attributes: OCCURS, children: FACET_NAMES }, findings);
    optionalChild(applicability, ["entity"], findings);
    if (applicability.children.length === 0) findings.error(applicability, "<applicability> needs at least one facet");
  }
  const requirements = optionalChild(element, ["requirements"], findings);
  if (requirements !== undefined)
    checkContent(requirements, { attributes: ["description"], children: FACET_NAMES, anyOrder: true }, findings);
  return {
    name: attributes.get("name") ?? "",
    ...given({
      identifier: attributes.get("identifier"),
      description: attributes.get("description"),
      instructions: attributes.get("instructions"),
      requirementsDescription: requirements?.attributes.get("description"),
    }),
    ifcVersions: readIfcVersions(element, reading),
    cardinality: applicability === undefined ? "required" : specificationCardinality(element, applicability, reading),
    applicability: applicability === undefined ? [] : readFacets(applicability, reading),
    requirements: requirements === undefined ? [] : readFacets(requirements, reading),
    ...placeOf(element),
    diagnostics: findings.diagnostics.map((diagnostic) => namingDraft(diagnostic, reading)),
  };
}

/** A fault here is only a warning, since ifcVersion does not choose which models are checked. */
function readIfcVersions(specification: XmlElement, reading: Reading): IfcVersion[] {
  const { findings } = reading;
  const names = specification.attributes.get("ifcVersion")?.match(/\S+/g) ?? [];
  if (names.length === 0)
    findings.warning(specification, `<specification> should have an ifcVersion: ${listed(IFC_VERSIONS)}`);
  const versions = names.flatMap((name): IfcVersion[] => {
    if (name === "IFC4X3") {
      noteDraftSpelling(reading, specification, "the ifcVersion IFC4X3", "IFC4X3_ADD2");
      return ["IFC4X3_ADD2"];
    }
    const known = IFC_VERSIONS.filter((version) => version === name);
    if (known.length === 0)
      findings.warning(specification, `unknown ifcVersion ${quoted(name)}${didYouMean(name, IFC_VERSIONS)}`);
    return known;
  });
  return [...new Set(versions)];
}
