// Writes small IDS files. A parameter is text for a simpleValue, or XML.
const parameter = (tag: string, content?: string): string => {
  if (content === undefined) return "";
  return `<${tag}>${content.startsWith("<") ? content : `<simpleValue>${content}</simpleValue>`}</${tag}>`;
};

export function restriction(parts: Record<string, string | number | string[]>, base = "string"): string {
  const children = Object.entries(parts).flatMap(([name, values]) =>
    [values].flat().map((value) => `<xs:${name} value="${value}"/>`),
  );
  return `<xs:restriction base="xs:${base}">${children.join("")}</xs:restriction>`;
}

export const oneOf = (...enumeration: string[]): string => restriction({ enumeration });

export const pattern = (source: string): string => restriction({ pattern: source });

export const entity = (name: string, predefinedType?: string): string =>
  `<entity>${parameter("name", name)}${parameter("predefinedType", predefinedType)}</entity>`;

export const attribute = (name: string, value?: string): string =>
  `<attribute>${parameter("name", name)}${parameter("value", value)}</attribute>`;

export const property = (set: string, name: string, dataType?: string, value?: string): string =>
  `<property${dataType === undefined ? "" : ` dataType="${dataType}"`}>${parameter("propertySet", set)}${parameter("baseName", name)}${parameter("value", value)}</property>`;

export const classification = (system?: string, value?: string): string =>
  `<classification>${parameter("value", value)}${parameter("system", system)}</classification>`;

export const material = (value?: string): string => `<material>${parameter("value", value)}</material>`;

export const partOf = (whole: string, relation?: string): string =>
  `<partOf${relation === undefined ? "" : ` relation="${relation}"`}>${whole}</partOf>`;

/** Adds XML attributes to an element's start tag. */
export const having = (attributes: string, element: string): string => element.replace(">", ` ${attributes}>`);

export const optional = (facet: string): string => having('cardinality="optional"', facet);

export const prohibited = (facet: string): string => having('cardinality="prohibited"', facet);

export const WALL = entity("IFCWALL");

/** The applicability's facets are on its second line, and the requirements' on its third. */
export function specification(
  applicability: string,
  requirements = "",
  { occurs = 'maxOccurs="unbounded"', ifcVersion = "IFC4" } = {},
): string {
  return `<specification name="S" ifcVersion="${ifcVersion}"><applicability ${occurs}>
${applicability}</applicability><requirements>
${requirements}</requirements></specification>`;
}

/** The specifications start on line 3. */
export function ids(specifications: string, version = "1.0"): string {
  const namespace = "http://standards.buildingsmart.org/IDS";
  return `<ids xmlns="${namespace}" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${namespace} ${namespace}/${version}/ids.xsd">
<info><title>Test</title></info><specifications>
${specifications}
</specifications></ids>`;
}
