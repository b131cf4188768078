import type { Attribute, Entity, Role, Schema } from "./declarations.js";

/** The first declaration, which all redeclarations share. */
export function originOf(attribute: Attribute): Attribute {
  return attribute.redeclares === undefined ? attribute : originOf(attribute.redeclares);
}

export function declarationsOf(entity: Entity): Attribute[] {
  const declarations: Attribute[] = [];
  for (const { attributes } of entity.lineage) declarations.push(...attributes);
  return declarations;
}

/** The last redeclaration of each attribute that has this name in the entity or a supertype. Several are ambiguous. */
export function attributesNamed(entity: Entity, name: string): Attribute[] {
  const lower = name.toLowerCase();
  const origins = new Set<Attribute>();
  for (const { attributes } of entity.lineage) {
    for (const each of attributes)
      if (each.name.length === lower.length && each.name.toLowerCase() === lower) origins.add(originOf(each));
  }
  if (origins.size === 0) return [];
  const declarations = declarationsOf(entity);
  return [...origins].map((origin) => declarations.findLast((each) => originOf(each) === origin) ?? origin);
}

/** What `'SCHEMA.ENTITY.ATTRIBUTE'` names. */
export function roleNamed(qualified: Schema["qualified"], text: string): Role | undefined {
  const dot = text.lastIndexOf(".");
  const entity = qualified.get(text.slice(0, dot).toUpperCase());
  if (entity?.kind !== "entity") return undefined;
  const attribute = attributesNamed(entity, text.slice(dot + 1)).at(-1);
  return attribute && { entity, attribute };
}
