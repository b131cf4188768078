export type { XmlInput } from "../../templates/xml/decode.js";
export { parseXml, streamXml, TREE_LIMITS, type XmlElement, type XmlLimits } from "./parse.js";
export { localName, type XmlHandler, type XmlTag } from "./parser.js";
export { XmlError, type XmlPosition } from "./xml-error.js";
