import { XML_EXCEPTIONS, type XmlException } from "../templates/ifc/xml-mapping.js";
import type { Member } from "../templates/schema/layout.js";

export function exceptionFor({ owner, name }: Member): XmlException | undefined {
  return XML_EXCEPTIONS[`${owner}.${name}`];
}
