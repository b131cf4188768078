import { declarationsOf } from "../../express/schema/attributes.js";
import type { Entity } from "../../express/schema/declarations.js";
import type { Member } from "../../templates/schema/layout.js";
import type { Names } from "../naming/names.js";
import { expressType } from "./express-type.js";

/**
 * The type that an entity has for an attribute, as Markdown: `OPTIONAL Label`. It comes from the declaration, since a
 * descriptor has neither computed bounds nor the type that a subtype gives when it derives the attribute.
 */
export function typeNote(names: Names, entity: Entity, member: Member): string {
  const kind = member.inverse ? "inverse" : member.derivation ? "derived" : "explicit";
  const declaration = declarationsOf(entity).findLast((each) => each.kind === kind && names.key(each) === member.key);
  if (declaration === undefined) throw new Error(`${entity.name} has no declaration of ${member.key}`);
  return `\`${kind === "explicit" && member.optional ? "OPTIONAL " : ""}${expressType(declaration.type)}\``;
}

/** An attribute's type, and where its value comes from. */
export function attributeNote(names: Names, entity: Entity, member: Member): string {
  return `${typeNote(names, entity, member)}, ${sourceOf(member)}.`;
}

function sourceOf({ position, derivation, inverse }: Member): string {
  if (inverse !== undefined) return `inverse of ${inverse.entity}.${inverse.attribute.split(".")[1] ?? ""}`;
  if (position < 0) return "derived";
  return `attribute ${position + 1}${derivation ? ", derived here" : ""}`;
}
