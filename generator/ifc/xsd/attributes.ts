import type { XmlException } from "../../../templates/ifc/xml-mapping.js";
import type { Member } from "../../../templates/schema/layout.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import { itemElements } from "./content.js";
import { commonType } from "./inheritance.js";
import type { Mapping } from "./mapping.js";
import { optionalAttribute, xs, type XsdNode } from "./markup.js";
import { attributeName, declarationName } from "./names.js";
import { builtInRestriction, flatten, isText, occurrences, textList, typeName } from "./values.js";

/** An XML attribute or an element, or nothing for what is not written. */
export function attributeDeclaration(mapping: Mapping, member: Member): XsdNode | undefined {
  const { catalog, exceptions } = mapping;
  const exception = exceptions.get(member.key);
  const isWritten = member.inverse ? exception !== undefined : !member.derivation && exception !== "omitted";
  if (!isWritten) return undefined;
  const name = attributeName(member.name);
  // A redeclaration does not change the form.
  const declared = catalog.layout(member.owner).byName.get(member.key) ?? member;
  const type = catalog.valueType(declared.type);
  if (exception === undefined && isText(type) && type.kind !== "BINARY") return optionalAttribute(name, textType(type));

  const value = exception === "inverse-one" ? flatten(type).item : type;
  const isOptional = declared.optional || declared.inverse !== undefined;
  const content = elementType(mapping, value, exception);
  const attributes = {
    name,
    type: typeof content === "string" ? content : undefined,
    // An instance that only refers to another is nil.
    nillable: isOptional || value.kind === "entity" || undefined,
    minOccurs: isOptional || exception === "list-rows" || isDerivedInSubtype(mapping, member) ? 0 : undefined,
    maxOccurs:
      exception === "inverse-one" && mapping.repeatsInverses && member.inverse?.upper !== 1 ? "unbounded" : undefined,
  };
  return xs("element", attributes, ...(typeof content === "string" ? [] : [xs("complexType", {}, ...content)]));
}

function textType(type: ValueType): string | XsdNode {
  const [name] = type.names;
  if (type.kind === "aggregate")
    return name === undefined ? textList(undefined, flatten(type)) : `ifc:List-${declarationName(name)}`;
  const hasWidth = name === undefined && type.kind === "STRING" && type.width !== undefined;
  return hasWidth ? xs("simpleType", {}, builtInRestriction(type)) : typeName(type);
}

/** The name of an element's type, or the content of a complex type of its own. */
function elementType({ catalog }: Mapping, type: ValueType, exception: XmlException | undefined): string | XsdNode[] {
  if (type.kind === "entity") return commonType(catalog, type.entity);
  if (type.kind === "select") return [xs("group", { ref: typeName(type) })];
  if (type.kind !== "aggregate" || type.names.length > 0) return typeName(type);
  if (exception !== "list-rows") return itemElements(catalog, type);
  const row = rowTypeName(type);
  return [xs("sequence", {}, xs("element", { name: `${row}-wrapper`, type: `ifc:${row}`, ...occurrences(type) }))];
}

/** The simple type of the inner lists, in a list that keeps its rows. */
export function rowTypeName(type: ValueType): string {
  return `Seq-${typeName(flatten(type).item).replace(/^\w+:/, "")}`;
}

function isDerivedInSubtype({ catalog }: Mapping, { owner, key }: Member): boolean {
  return [...catalog.family(owner)].some((entity) => catalog.layout(entity).byName.get(key)?.derivation !== undefined);
}
