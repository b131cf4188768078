import { BindgenError } from "../../../express/errors.js";
import { XML_EXCEPTIONS, XML_NAMESPACES, type XmlException } from "../../../templates/ifc/xml-mapping.js";
import type { Catalog } from "../../../templates/schema/catalog.js";
import type { ReleaseName } from "../releases.js";

/** A schema, and how it is written in XML. */
export interface Mapping {
  readonly catalog: Catalog;
  readonly namespace: string;
  /** By `Owner.name`. */
  readonly exceptions: ReadonlyMap<string, XmlException>;
  /** An inverse's element may stand several times, where its bounds allow it. Otherwise a wall has one opening at most. */
  readonly repeatsInverses: boolean;
  /** An entity's inverses are in the order of their names, and not of their declarations. */
  readonly sortsInverses: boolean;
}

/** A schema that is no release gets the plain rules. */
export function mappingOf(catalog: Catalog, release: ReleaseName | undefined, namespace?: string): Mapping {
  const own = release === undefined ? `urn:ifc-bindgen:${catalog.schema.name.toLowerCase()}` : XML_NAMESPACES[release];
  if (own === undefined) {
    const supported = Object.keys(XML_NAMESPACES).join(", ");
    throw new BindgenError(
      `There is no XSD for ${catalog.schema.name}, whose ifcXML has an older layout. There is for ${supported} and your own schemas.`,
    );
  }
  const exceptions = new Map(release === undefined ? [] : Object.entries(XML_EXCEPTIONS));
  // The two releases' official files were made by different tools, which differ in these two points.
  const isIfc4x3 = release === "ifc4x3";
  return { catalog, namespace: namespace ?? own, exceptions, repeatsInverses: isIfc4x3, sortsInverses: isIfc4x3 };
}
