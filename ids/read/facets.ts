import type { XmlElement } from "../../ifcxml/xml/index.js";
import { RELATIONS } from "../../templates/ifc/ids/facets/part-of.js";
import type { Cardinality, Constraint, EntityChoice, Facet, FacetBase, Relation } from "../document.js";
import { quoted, type Findings } from "../findings.js";
import { facetCardinality, OCCURS } from "./cardinality.js";
import { readConstraint } from "./constraint.js";
import { checkContent, choose, given, optionalChild, placeOf, requiredChild, type Reading } from "./element.js";
import { noteDraftSpelling, refuseDraftMeaning } from "./versions.js";

interface FacetForm {
  readonly children: readonly string[];
  readonly attributes?: readonly string[];
  /** In requirements. */
  readonly cardinalities?: readonly Cardinality[];
  /** Gives nothing where a parameter that it needs is missing, which it has reported. */
  readonly read: (element: XmlElement, base: FacetBase, reading: Reading) => Facet | undefined;
}

const ENTITY_CHILDREN = ["name", "predefinedType"];
const DATA_TYPE_SPELLINGS = ["dataType", "datatype", "measure"];

/** In the order of an applicability. */
const FORMS = new Map<string, FacetForm>([
  ["entity", { children: ENTITY_CHILDREN, cardinalities: ["required"], read: readEntity }],
  [
    "partOf",
    { children: ["entity"], attributes: ["relation"], cardinalities: ["required", "prohibited"], read: readPartOf },
  ],
  ["classification", { children: ["value", "system"], read: readClassification }],
  ["attribute", { children: ["name", "value"], read: readAttribute }],
  [
    "property",
    { children: ["propertySet", "baseName", "name", "value"], attributes: DATA_TYPE_SPELLINGS, read: readProperty },
  ],
  ["material", { children: ["value"], read: readMaterial }],
]);

export const FACET_NAMES: readonly string[] = [...FORMS.keys()];

/** The facets of an `applicability` or of `requirements`. */
export function readFacets(parent: XmlElement, reading: Reading): Facet[] {
  return parent.children.flatMap((element) => {
    const form = FORMS.get(element.name);
    if (form === undefined) return [];
    const { children, attributes = [], cardinalities = ["required", "optional", "prohibited"] } = form;
    const common = ["cardinality", "instructions", "uri", ...OCCURS];
    checkContent(element, { children, attributes: [...attributes, ...common] }, reading.findings);
    const cardinality = facetCardinality(
      element,
      parent.name === "requirements" ? cardinalities : ["required"],
      reading,
    );
    const notes = given({ instructions: element.attributes.get("instructions"), uri: element.attributes.get("uri") });
    return form.read(element, { cardinality, ...notes, ...placeOf(element) }, reading) ?? [];
  });
}

function required(facet: XmlElement, name: string, findings: Findings): Constraint | undefined {
  return readConstraint(requiredChild(facet, [name], findings), findings);
}

function optional(facet: XmlElement, name: string, findings: Findings): Constraint | undefined {
  return readConstraint(optionalChild(facet, [name], findings), findings);
}

function readEntityChoice(element: XmlElement, findings: Findings): EntityChoice | undefined {
  const name = required(element, "name", findings);
  const predefinedType = optional(element, "predefinedType", findings);
  // Editors write one for a field that was left blank.
  const isBlank = predefinedType?.kind === "simple" && predefinedType.value === "";
  if (isBlank) findings.warning(predefinedType, "an empty predefinedType is read as none");
  return name && { name, ...given({ predefinedType: isBlank ? undefined : predefinedType }) };
}

function readEntity(element: XmlElement, base: FacetBase, { findings }: Reading): Facet | undefined {
  const choice = readEntityChoice(element, findings);
  return choice && { kind: "entity", ...choice, ...base };
}

function readAttribute(element: XmlElement, base: FacetBase, { findings }: Reading): Facet | undefined {
  const name = required(element, "name", findings);
  const value = optional(element, "value", findings);
  return name && { kind: "attribute", name, ...given({ value }), ...base };
}

function readMaterial(element: XmlElement, base: FacetBase, { findings }: Reading): Facet {
  return { kind: "material", ...given({ value: optional(element, "value", findings) }), ...base };
}

function readClassification(element: XmlElement, base: FacetBase, reading: Reading): Facet {
  if (!element.children.some(({ name }) => name === "system"))
    noteDraftSpelling(reading, element, "a classification without <system>", 'the pattern ".+" for any system');
  const system = optional(element, "system", reading.findings);
  const value = optional(element, "value", reading.findings);
  return { kind: "classification", ...given({ system, value }), ...base };
}

function readProperty(element: XmlElement, base: FacetBase, reading: Reading): Facet | undefined {
  const { findings } = reading;
  const propertySet = required(element, "propertySet", findings);
  const name = optionalChild(element, ["baseName", "name"], findings) ?? requiredChild(element, ["baseName"], findings);
  if (name?.name === "name") noteDraftSpelling(reading, name, "<name> in a property", "<baseName>");
  const baseName = readConstraint(name, findings);
  const rest = given({ dataType: readDataType(element, reading), value: optional(element, "value", findings) });
  return propertySet && baseName && { kind: "property", propertySet, baseName, ...rest, ...base };
}

function readDataType(property: XmlElement, reading: Reading): string | undefined {
  const [spelling, second] = DATA_TYPE_SPELLINGS.filter((name) => property.attributes.has(name));
  if (spelling === undefined) return undefined;
  if (second !== undefined) reading.findings.error(property, `<property> cannot have both ${spelling} and ${second}`);
  const text = property.attributes.get(spelling) ?? "";
  const dataType = text.toUpperCase();
  if (spelling === "measure" && !dataType.startsWith("IFC"))
    refuseDraftMeaning(reading, property, `measure=${quoted(text)}`, 'name an IFC type, as in dataType="IFCLABEL"');
  else if (spelling !== "dataType") noteDraftSpelling(reading, property, `the attribute ${spelling}`, "dataType");
  else if (dataType !== text)
    reading.findings.warning(property, `dataType should be in upper case: ${quoted(dataType)}`);
  return dataType;
}

function readPartOf(element: XmlElement, base: FacetBase, reading: Reading): Facet | undefined {
  const { findings } = reading;
  const relation = readRelation(element, reading);
  const whole = requiredChild(element, ["entity"], findings);
  if (whole === undefined) return undefined;
  // Some drafts have the name directly in <entity>.
  const isBare = reading.draft !== undefined && !whole.children.some(({ name }) => name === "name");
  if (!isBare) checkContent(whole, { children: ENTITY_CHILDREN }, findings);
  const name = isBare ? readConstraint(whole, findings) : undefined;
  const entity = isBare ? name && { name } : readEntityChoice(whole, findings);
  return entity && { kind: "partOf", entity, ...given({ relation }), ...base };
}

function readRelation(partOf: XmlElement, reading: Reading): Relation | undefined {
  const written = partOf.attributes.get("relation");
  if (written === undefined) return undefined;
  const text = reading.draft === undefined ? written : written.toUpperCase();
  if (text !== "IFCRELVOIDSELEMENT" && text !== "IFCRELFILLSELEMENT")
    return choose(partOf, "relation", text, Object.keys(RELATIONS) as Relation[], reading.findings);
  const advice = 'relation="IFCRELVOIDSELEMENT IFCRELFILLSELEMENT" follows both';
  refuseDraftMeaning(reading, partOf, `the relation ${text}`, advice);
  return undefined;
}
