import type { XmlException } from "../../../templates/ifc/xml-mapping.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { rowTypeName } from "./attributes.js";
import { entityDeclarations } from "./entities.js";
import { baseDeclarations, rootDeclarations } from "./frame.js";
import type { Mapping } from "./mapping.js";
import { printNodes, xs, type XsdNode } from "./markup.js";
import { typeDeclarations, wrapperDeclaration } from "./types.js";
import { flatten, textList } from "./values.js";

/** The text of schema.xsd, with the lines of `header` as comments. What `--only` left out is not in it. */
export function printXsd(mapping: Mapping, header: readonly string[]): string {
  const { catalog, namespace } = mapping;
  const wrapped = wrappedTypes(mapping);
  const schema = xs("schema", {
    "xmlns:xs": "http://www.w3.org/2001/XMLSchema",
    "xmlns:ifc": namespace,
    targetNamespace: namespace,
    elementFormDefault: "qualified",
    attributeFormDefault: "unqualified",
  });
  const children = [
    ...rootDeclarations(),
    ...Object.keys(catalog.schema.entities).flatMap((entity) => entityDeclarations(mapping, entity)),
    ...[...catalog.types.keys()].flatMap((type) => typeWithWrapper(mapping, type, wrapped)),
    ...rowTypes(mapping),
    ...baseDeclarations(),
  ];
  const prolog = ['<?xml version="1.0" encoding="UTF-8"?>', ...header.map((line) => `<!-- ${line} -->`)];
  return `${prolog.join("\n")}\n${printNodes([{ ...schema, children }])}\n`;
}

/** The declarations of one entity or type, as schema.xsd has them. */
export function printDeclarations(mapping: Mapping, name: string): string {
  const isEntity = mapping.catalog.entities.has(name);
  return printNodes(
    isEntity ? entityDeclarations(mapping, name) : typeWithWrapper(mapping, name, wrappedTypes(mapping)),
  );
}

function typeWithWrapper({ catalog }: Mapping, type: string, wrapped: ReadonlySet<string>): XsdNode[] {
  return [...typeDeclarations(catalog, type), ...(wrapped.has(type) ? [wrapperDeclaration(catalog, type)] : [])];
}

function wrappedTypes(mapping: Mapping): Set<string> {
  const { catalog } = mapping;
  const types = [...catalog.types.keys()].map((name) => catalog.valueType(name));
  return new Set([
    ...types.flatMap((type) => (type.kind === "select" ? [...type.tags] : [])),
    ...typesWith(mapping, "list-element").flatMap((type) => flatten(type).item.names.slice(0, 1)),
  ]);
}

function rowTypes(mapping: Mapping): XsdNode[] {
  return typesWith(mapping, "list-rows").flatMap((type) =>
    type.kind === "aggregate" ? [textList(rowTypeName(type), flatten(type.element))] : [],
  );
}

/** The types of the attributes that have an exception. */
function typesWith({ catalog, exceptions }: Mapping, exception: XmlException): ValueType[] {
  return Object.entries(catalog.schema.entities).flatMap(([entity, { attributes = [] }]) =>
    attributes
      .filter(({ name }) => exceptions.get(`${entity}.${name}`) === exception)
      .map(({ type }) => catalog.valueType(type)),
  );
}
