import type { XmlElement } from "../../ifcxml/xml/index.js";
import type { Cardinality } from "../document.js";
import { quoted, type Findings } from "../findings.js";
import { choose, type Reading } from "./element.js";
import { noteDraftSpelling, refuseDraftMeaning } from "./versions.js";

export const OCCURS: readonly string[] = ["minOccurs", "maxOccurs"];

/** By minOccurs and maxOccurs. A maximum of 1 is XML Schema's default, which files leave in place without meaning it. */
const CARDINALITIES = new Map<string, Cardinality>([
  ["1 unbounded", "required"],
  ["1 1", "required"],
  ["0 unbounded", "optional"],
  ["0 1", "optional"],
  ["0 0", "prohibited"],
]);

function hasOccurs({ attributes }: XmlElement): boolean {
  return OCCURS.some((name) => attributes.has(name));
}

function readOccurs(element: XmlElement, findings: Findings): Cardinality {
  const [min = "1", max = "1"] = OCCURS.map((name) => element.attributes.get(name)?.trim());
  const cardinality = CARDINALITIES.get(`${min} ${max}`);
  if (cardinality !== undefined) return cardinality;
  const allowed = "1 and unbounded (required), 0 and unbounded (optional), or 0 and 0 (prohibited)";
  findings.error(element, `minOccurs and maxOccurs must be ${allowed}, not ${quoted(min)} and ${quoted(max)}`);
  return "required";
}

export function specificationCardinality(
  specification: XmlElement,
  applicability: XmlElement,
  reading: Reading,
): Cardinality {
  const { findings } = reading;
  const owner = hasOccurs(specification) ? specification : applicability;
  if (owner === specification) {
    noteDraftSpelling(reading, owner, "minOccurs or maxOccurs on <specification>", "them on <applicability>");
    if (hasOccurs(applicability) && readOccurs(applicability, findings) !== readOccurs(specification, findings))
      findings.error(owner, "<specification> and <applicability> disagree on minOccurs and maxOccurs");
  }
  if (owner.attributes.get("maxOccurs")?.trim() === "1")
    findings.warning(owner, 'IDS cannot limit the number of instances; maxOccurs="1" is read as "unbounded"');
  return readOccurs(owner, findings);
}

export function facetCardinality(facet: XmlElement, allowed: readonly Cardinality[], reading: Reading): Cardinality {
  const { findings } = reading;
  const text = facet.attributes.get("cardinality");
  const stated = text === undefined ? undefined : choose(facet, "cardinality", text, allowed, findings);
  if (!hasOccurs(facet)) return stated ?? "required";
  const drafted = readOccurs(facet, findings);
  if (stated !== undefined && stated !== drafted) {
    findings.error(facet, "cardinality disagrees with minOccurs and maxOccurs");
  } else if (stated === undefined && drafted === "optional") {
    const advice =
      'there it passed whatever the value, while cardinality="optional" demands a match where there is one';
    refuseDraftMeaning(reading, facet, "an optional facet", advice);
  } else {
    choose(facet, "cardinality", drafted, allowed, findings);
    noteDraftSpelling(reading, facet, "minOccurs or maxOccurs on a facet", `cardinality="${drafted}"`);
  }
  return drafted;
}
