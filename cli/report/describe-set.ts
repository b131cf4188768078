import type { PropertyDescription, PropertySetDescription } from "../../describe/index.js";
import { proseLines } from "./describe-prose.js";
import { indented, listed, page } from "./page.js";

export function setAsText(set: PropertySetDescription): string[] {
  const { schema, name, kind, templateType, applicableTo, properties } = set;
  const [noun, title] = kind === "quantitySet" ? ["Quantity set", "Quantities"] : ["Property set", "Properties"];
  const targets = applicableTo.map(({ entity, predefinedType }) =>
    predefinedType === undefined ? entity : `${entity}/${predefinedType}`,
  );
  return page(
    [name, `${noun} of ${schema}${templateType === undefined ? "" : ` (${templateType})`}`],
    [
      ["Description", proseLines(set)],
      ["Applies to", listed(targets)],
      [title, propertyLines(properties)],
    ],
  );
}

function propertyLines(properties: readonly PropertyDescription[]): string[] {
  const widthOf = (column: "name" | "kind"): number => Math.max(0, ...properties.map((each) => each[column].length));
  const [nameWidth, kindWidth] = [widthOf("name"), widthOf("kind")];
  return properties.flatMap((property) => [
    `${property.name.padEnd(nameWidth)}  ${property.kind.padEnd(kindWidth)}  ${typeColumn(property)}`.trimEnd(),
    ...indented(detailLines(property)),
  ]);
}

function typeColumn(property: PropertyDescription): string {
  if (property.kind === "complex") return property.usage ?? "";
  return property.kind === "table" ? `${property.type} to ${property.definedType}` : property.type;
}

function detailLines(property: PropertyDescription): string[] {
  if (property.kind === "complex") return propertyLines(property.properties);
  return property.kind === "enumerated" ? listed((property.items ?? []).map(String)) : [];
}
