import { ReadError } from "../templates/step/read-error.js";
import { isDeclarationName } from "./names.js";
import { streamFile, type XmlFile } from "./stream.js";
import type { XmlTag } from "./xml/index.js";

/** By the root element: IFC4's layout, or the older one of IFC2X3. Either may hold any release. */
export type Layout = "ifcXML" | "iso_10303_28";

/** What a file says of itself before its first instance. */
export interface Prolog {
  readonly layout: Layout;
  /** That of the root element. */
  readonly line: number;
  readonly schemaName: string | undefined;
  /** Namespaces, schema locations and the like. Those nearest to the instances come first. */
  readonly addresses: readonly string[];
  /** Whether a DTD gives XML attributes default values. */
  readonly hasDefaults: boolean;
}

const ATTRIBUTE_DEFAULT = /<!ATTLIST[^<>"']*["']/;

export function isContainer({ name }: XmlTag): boolean {
  return /^(ifcXML|iso_10303_28|uos)$/i.test(name);
}

export function isHeader({ name }: XmlTag): boolean {
  return /^(iso_10303_28_)?header$/i.test(name);
}

/** The elements of ISO 10303-28 that describe the schema, and hold nothing of the model. */
export function isSchemaNote({ name }: XmlTag): boolean {
  return /^(express|schema_population|configuration)$/i.test(name);
}

/** @throws {ReadError} for XML that is not ifcXML. */
export function readProlog(file: XmlFile): Prolog {
  const tags: XmlTag[] = [];
  let hasMetInstance = false;
  let hasDefaults = false;
  streamFile(file, {
    doctype: (text) => (hasDefaults = ATTRIBUTE_DEFAULT.test(text)),
    open(tag) {
      if (tags.length === 0 && !isContainer(tag)) throw notIfcXml(tag);
      hasMetInstance ||= isDeclarationName(tag.name) && !isContainer(tag);
      if (!hasMetInstance && (isContainer(tag) || isSchemaNote(tag))) tags.push(tag);
    },
    text: () => undefined,
    close: () => undefined,
    isDone: () => hasMetInstance,
  });
  const [root] = tags;
  return {
    layout: root?.name.toLowerCase() === "ifcxml" ? "ifcXML" : "iso_10303_28",
    line: root?.line ?? 1,
    schemaName: tags.map(({ attributes }) => attributes.get("schema_name")?.trim()).find(Boolean),
    addresses: tags.reverse().flatMap(addressesIn),
    hasDefaults,
  };
}

function addressesIn({ namespaces, attributes }: XmlTag): string[] {
  // Any attribute counts, since even `xmlns` is misspelt, but for those that hold the author's own words.
  const others = [...attributes].flatMap(([name, value]) => (name === "id" || name === "description" ? [] : value));
  return [...namespaces, ...others];
}

function notIfcXml({ name, line }: XmlTag): ReadError {
  return new ReadError(`This is XML, but not ifcXML: its root is <${name}>, not <ifcXML> or <iso_10303_28>.`, line);
}
