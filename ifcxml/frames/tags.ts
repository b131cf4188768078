import { isDeclarationName } from "../names.js";
import { localName, type XmlTag } from "../xml/index.js";

/** The XML attributes of XML Schema and ISO 10303-28, which are no attributes of an entity. */
export const MARKUP: ReadonlySet<string> = new Set([
  ...["type", "nil", "schemaLocation", "noNamespaceSchemaLocation"],
  ...["id", "ref", "href", "pos", "path", "cType", "itemType", "arraySize", "extraBits", "attributeType"],
]);

/** Whether any of its XML attributes gives a value. */
export function hasValues({ attributes }: XmlTag): boolean {
  for (const name of attributes.keys()) if (!MARKUP.has(name)) return true;
  return false;
}

/** Whether a start tag has what only an instance has: an id, or a value. */
export function hasSubstance(tag: XmlTag): boolean {
  return tag.attributes.has("id") || hasValues(tag);
}

export function isNil({ attributes }: XmlTag): boolean {
  const nil = attributes.get("nil")?.trim();
  return nil === "true" || nil === "1";
}

/** The id that an element refers to. */
export function targetOf({ attributes }: XmlTag): string | undefined {
  return (attributes.get("ref") ?? attributes.get("href"))?.trim().replace(/^#/, "");
}

/** The entity or type in `xsi:type`, or else the element's own name. */
export function typeNameOf({ name, attributes }: XmlTag): string {
  const type = localName(attributes.get("type")?.trim() ?? "");
  return isDeclarationName(type) ? type : name;
}

/** Only XML's own white space counts: a no-break space is text. */
export function isBlank(text: string): boolean {
  return !/[^ \t\n\r]/.test(text);
}
