import { mappingOf } from "../../../../generator/ifc/xsd/mapping.js";
import { printXsd } from "../../../../generator/ifc/xsd/schema.js";
import { Catalog } from "../../../../templates/schema/catalog.js";
import { loadSchema } from "../../../../upgrade/schemas.js";

/** The XSD of a release or an .exp file, without the wait for its TypeScript. */
export async function xsdOf(schema: string): Promise<string> {
  const { descriptor, release } = await loadSchema(schema);
  return printXsd(mappingOf(Catalog.of(descriptor), release), []);
}

/**
 * The XSD with a root that takes any element, and checks those that are declared. libxml2 spends most of its time, ten
 * seconds for a release, on the root's choice among all entities.
 */
export function withOpenRoot(xsd: string): string {
  const open = '<xs:sequence><xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>';
  return xsd
    .replace(/(?<=<xs:element name="ifcXML" type="ifc:ifcXML") substitutionGroup="ifc:uos"/, "")
    .replace(
      /(?<=<xs:complexType name="ifcXML">).*?(?=<\/xs:complexType>)/s,
      `${open}<xs:attribute name="id"/><xs:attribute name="express"/><xs:attribute name="configuration"/>`,
    );
}
