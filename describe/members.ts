import type { AttributeDescriptor, EntityDescriptor, InverseDescriptor, TypeReference } from "../templates/index.js";
import { sizeRange } from "../templates/schema/bounds.js";
import type { Catalog } from "../templates/schema/catalog.js";
import type { Member } from "../templates/schema/layout.js";
import { namesIn, typeText } from "../upgrade/diff/type-text.js";
import type { AttributeDescription } from "./description.js";

export function attributeTable(catalog: Catalog, entity: string): AttributeDescription[] {
  const { lineage, members } = catalog.layout(entity);
  const redeclarer = ({ key }: Member): string | undefined =>
    [...lineage].findLast((each) => {
      const descriptor = catalog.entity(each);
      return [...forwardAttributes(descriptor), ...(descriptor.inverses ?? [])].some((own) => own.redeclares === key);
    });
  return members.map((member) => {
    const { name, owner, position, inverse, derivation } = member;
    const kind = inverse ? "inverse" : derivation ? "derived" : "explicit";
    const type = inverse ? inverseType(inverse) : member.type;
    const redeclaredBy = redeclarer(member);
    return {
      name,
      owner,
      kind,
      ...(position >= 0 && { position: position + 1 }),
      type: typeText(type),
      optional: kind === "explicit" && member.optional,
      cardinality: cardinalityOf(type),
      ...(inverse && { inverseOf: inverse.attribute }),
      ...(redeclaredBy !== undefined && { redeclaredBy }),
    };
  });
}

/** An inverse's type with its declared bounds. */
export function inverseType({ entity, kind, lower = 0, upper }: InverseDescriptor): TypeReference {
  return kind === undefined ? entity : { kind, lower, ...(upper !== undefined && { upper }), of: entity };
}

function cardinalityOf(type: TypeReference): AttributeDescription["cardinality"] {
  if (typeof type === "string" || !("of" in type)) return { min: 1, max: 1 };
  const { min, max } = sizeRange(type);
  return { min, max: max === Infinity ? null : max };
}

function forwardAttributes({
  attributes = [],
  redeclared = [],
  derived = [],
}: EntityDescriptor): AttributeDescriptor[] {
  return [...attributes, ...redeclared, ...derived];
}

/** A type's underlying type, then that one's, down to one that is no defined type. */
export function underlyingTypes(catalog: Catalog, name: string): TypeReference[] {
  const descriptor = catalog.types.get(name);
  if (descriptor?.kind !== "defined") return [];
  const { type } = descriptor;
  return [type, ...(typeof type === "string" ? underlyingTypes(catalog, type) : [])];
}

/** A declaration that names an entity or type: an entity's attribute, a defined type or a select. */
export interface Use {
  readonly owner: string;
  readonly attribute?: AttributeDescriptor;
}

export function usesOf({ entities, types }: Catalog, name: string): Use[] {
  const byAttributes = [...entities].flatMap(([owner, entity]) =>
    forwardAttributes(entity).flatMap((attribute) =>
      namesIn(attribute.type).includes(name) ? { owner, attribute } : [],
    ),
  );
  const byTypes = [...types].flatMap(([owner, type]) => {
    const named = type.kind === "select" ? type.members : type.kind === "defined" ? namesIn(type.type) : [];
    return named.includes(name) ? { owner } : [];
  });
  return [...byAttributes, ...byTypes];
}
