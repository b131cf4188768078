import type { Catalog } from "../../templates/schema/catalog.js";
import type { Member } from "../../templates/schema/layout.js";
import type { ValueType } from "../../templates/schema/value-type.js";

/** The attributes that a facet can name: those that a file stores, so neither derived nor inverse ones. */
export function storedAttributes(catalog: Catalog, entity: string): Member[] {
  return catalog.layout(entity).slots.filter(({ derivation }) => derivation === undefined);
}

export function attributeType(catalog: Catalog, entity: string, name: string): ValueType | undefined {
  const attribute = storedAttributes(catalog, entity).find((member) => member.name === name);
  return attribute && catalog.valueType(attribute.type);
}
