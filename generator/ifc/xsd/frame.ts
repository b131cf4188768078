// What ISO 10303-28 gives every schema: the document's root, and the base types.
import { derivedType, enumerationType, listType, optionalAttribute, xs, type XsdNode } from "./markup.js";

const HEADER_FIELDS = {
  name: "xs:string",
  time_stamp: "xs:dateTime",
  author: "xs:string",
  organization: "xs:string",
  preprocessor_version: "xs:string",
  originating_system: "xs:string",
  authorization: "xs:string",
  documentation: "xs:string",
};

const COLLECTIONS = [
  ...["array", "list", "set", "bag"],
  ...["array-unique", "array-optional", "array-optional-unique", "list-unique"],
];

export const INSTANCE_ATTRIBUTES = xs("attributeGroup", { ref: "ifc:instanceAttributes" });

/** `ifcXML`, which holds a header and any instances. */
export function rootDeclarations(): XsdNode[] {
  const fields = Object.entries(HEADER_FIELDS).map(([name, type]) => xs("element", { name, type, minOccurs: 0 }));
  const header = xs("element", { name: "header", minOccurs: 0 }, xs("complexType", {}, xs("sequence", {}, ...fields)));
  const instances = xs("choice", { minOccurs: 0, maxOccurs: "unbounded" }, xs("element", { ref: "ifc:Entity" }));
  return [
    xs("element", { name: "uos", type: "ifc:uos", abstract: true }),
    xs(
      "complexType",
      { name: "uos", abstract: true },
      xs("sequence", {}, header),
      optionalAttribute("id", "xs:ID"),
      optionalAttribute("express", "ifc:Seq-anyURI"),
      optionalAttribute("configuration", "ifc:Seq-anyURI"),
    ),
    xs("simpleType", { name: "Seq-anyURI" }, xs("list", { itemType: "xs:anyURI" })),
    xs("element", { name: "ifcXML", type: "ifc:ifcXML", substitutionGroup: "ifc:uos" }),
    derivedType({ name: "ifcXML" }, "complexContent", xs("extension", { base: "ifc:uos" }, instances)),
  ];
}

export function baseDeclarations(): XsdNode[] {
  const integers = listType(undefined, "xs:integer", xs("minLength", { value: 1 }));
  const listOf = (itemType: string): XsdNode => xs("simpleType", {}, xs("list", { itemType }));
  return [
    xs("element", { name: "Entity", type: "ifc:Entity", abstract: true, nillable: true }),
    xs(
      "complexType",
      { name: "Entity", abstract: true },
      optionalAttribute("href", "xs:anyURI"),
      optionalAttribute("ref", "xs:IDREF"),
      INSTANCE_ATTRIBUTES,
    ),
    xs(
      "attributeGroup",
      { name: "instanceAttributes" },
      optionalAttribute("id", "xs:ID"),
      optionalAttribute("path", "xs:NMTOKENS"),
      optionalAttribute("pos", integers),
    ),
    xs("attribute", { name: "arraySize" }, integers),
    xs("attribute", { name: "itemType" }, listOf("xs:QName")),
    xs("attribute", { name: "cType" }, listOf("ifc:aggregateType")),
    enumerationType("aggregateType", "xs:normalizedString", COLLECTIONS),
    enumerationType("logical", "xs:normalizedString", ["false", "true", "unknown"]),
    derivedType(
      { name: "hexBinary" },
      "simpleContent",
      xs("extension", { base: "xs:hexBinary" }, optionalAttribute("extraBits", "xs:integer")),
    ),
  ];
}
