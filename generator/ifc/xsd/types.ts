import type { Catalog } from "../../../templates/schema/catalog.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { choiceOf, itemElements } from "./content.js";
import { INSTANCE_ATTRIBUTES } from "./frame.js";
import { headsOf } from "./inheritance.js";
import { derivedType, enumerationType, xs, type XsdNode } from "./markup.js";
import { declarationName, reference } from "./names.js";
import { aggregateAttributes, builtInName, builtInRestriction, flatten, isText, textList, typeName } from "./values.js";

/** What a defined type, enumeration or select becomes. */
export function typeDeclarations(catalog: Catalog, declared: string): XsdNode[] {
  const name = declarationName(declared);
  const type = catalog.valueType(declared);
  switch (type.kind) {
    case "select":
      return [group(catalog, name, type.entities, type.tags)];
    case "entity":
      return [group(catalog, name, [type.entity], [])];
    case "aggregate":
      return isText(type) ? textAggregate(name, type) : [xs("complexType", { name }, ...itemElements(catalog, type))];
    case "GENERIC":
      return [derivedType({ name }, "complexContent", xs("extension", { base: builtInName(type) }))];
    default:
      return [singleValue(name, type)];
  }
}

/** Nested selects are opened. */
function group(catalog: Catalog, name: string, entities: Iterable<string>, tags: Iterable<string>): XsdNode {
  const instances = headsOf(catalog, entities).map(reference);
  const wrappers = [...tags].map((tag) => `${reference(tag)}-wrapper`);
  return xs("group", { name }, choiceOf([...instances, ...wrappers].sort()));
}

/** An XML attribute takes the `List-` type, and an element the other. */
function textAggregate(name: string, type: ValueType): XsdNode[] {
  const list = flatten(type);
  const extension = xs("extension", { base: `ifc:List-${name}` }, ...aggregateAttributes(typeName(list.item), list));
  return [derivedType({ name }, "simpleContent", extension), textList(`List-${name}`, list)];
}

function singleValue(name: string, type: ValueType): XsdNode {
  const [, underlying] = type.names;
  const base = underlying === undefined ? builtInName(type) : reference(underlying);
  if (type.kind === "BINARY") return derivedType({ name }, "simpleContent", xs("extension", { base }));
  if (underlying !== undefined) return xs("simpleType", { name }, xs("restriction", { base }));
  if (type.kind !== "enumeration") return xs("simpleType", { name }, builtInRestriction(type));
  const items = [...type.items.values()].map((item) => item.toLowerCase());
  return enumerationType(name, "xs:string", items);
}

/** The element that holds a value where a select or a list needs one. */
export function wrapperDeclaration(catalog: Catalog, declared: string): XsdNode {
  const content = isText(catalog.valueType(declared)) ? "simpleContent" : "complexContent";
  const type = derivedType({}, content, xs("extension", { base: reference(declared) }, INSTANCE_ATTRIBUTES));
  return xs("element", { name: `${declarationName(declared)}-wrapper`, nillable: true }, type);
}
