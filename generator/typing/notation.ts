import { isDeepStrictEqual } from "node:util";
import type * as descriptor from "../../templates/descriptors.js";
import { memberFrom, typeFrom, type EntityNotations, type SchemaNotation } from "../../templates/schema/notation.js";

type Member = descriptor.AttributeDescriptor | descriptor.InverseDescriptor;

type Entities = descriptor.SchemaDescriptor["entities"];

/**
 * The descriptors as `schemaFrom` takes them. Names that stand once, or close together, make them a third smaller in a
 * compressed bundle. A short form is used only where it reads back to the same descriptor.
 */
export function notationOf({ name, entities, types, ...rest }: descriptor.SchemaDescriptor): SchemaNotation {
  const [enumerations, selects] = [new Map<string, string>(), new Map<string, string>()];
  const others = new Map<string, string | descriptor.TypeDescriptor>();
  for (const [key, type] of Object.entries(types)) {
    if (type.qualifiedNames !== undefined) others.set(key, type);
    else if (type.kind === "enumeration" && /^[^a-z]+$/.test(type.items.join("")))
      enumerations.set(key, type.items.join(" ").toLowerCase());
    else if (type.kind === "select" && type.members.length > 0) selects.set(key, type.members.join(" "));
    else others.set(key, (type.kind === "defined" ? shortType(type.type) : undefined) ?? type);
  }
  const roots = Object.keys(entities).filter((entity) => entities[entity]?.supertypes === undefined);
  const tree = nested(roots, entities, enumerations);
  const tables = Object.entries({ enumerations, types: others, selects }).filter(([, { size }]) => size > 0);
  return {
    name,
    ...Object.fromEntries(tables.map(([key, table]) => [key, Object.fromEntries(table)])),
    entities: tree,
    ...rest,
  };
}

function shortType(type: descriptor.TypeReference): string | undefined {
  const text = typeText(type);
  return isDeepStrictEqual(typeFrom(text), type) ? text : undefined;
}

/** It takes out of `enumerations` those that it declares. */
function nested(names: readonly string[], entities: Entities, enumerations: Map<string, string>): EntityNotations {
  return Object.fromEntries(
    names.map((name) => {
      const { abstract, supertypes = [], subtypes = [], attributes, derived, inverses, ...rest } = entities[name] ?? {};
      const notation: Record<string, unknown> = {
        ...(abstract && { $abstract: true }),
        ...(supertypes.length > 1 && { $supertypes: supertypes }),
      };
      for (const [list, members = []] of Object.entries({ attributes, derived, inverses })) {
        // All of one list or none, so that its order is kept.
        if (!members.every((member) => hasShortForm(list, member))) notation[`$${list}`] = members;
        else for (const member of members) notation[member.name] = withItems(memberText(list, member), enumerations);
      }
      for (const [field, value] of Object.entries(rest)) notation[`$${field}`] = value;
      const below = subtypes.filter((subtype) => entities[subtype]?.supertypes?.[0] === name);
      return [name, { ...notation, ...(below.length > 0 && { $subtypes: nested(below, entities, enumerations) }) }];
    }),
  );
}

function hasShortForm(list: string, member: Member): boolean {
  return isDeepStrictEqual(memberFrom(member.name, memberText(list, member)), [list, member]);
}

function withItems(text: string, enumerations: Map<string, string>): string {
  const type = text.replace("?", "");
  const items = enumerations.get(type);
  enumerations.delete(type);
  return items === undefined ? text : `${text} of ${items}`;
}

function memberText(list: string, member: Member): string {
  if ("type" in member) return `${list === "derived" ? "= " : ""}${typeText(member.type)}${member.optional ? "?" : ""}`;
  const { kind, lower = "", upper = "", entity, attribute } = member;
  const referrer = attribute.startsWith(`${entity}.`) ? attribute : `${entity} ${attribute}`;
  return `<- ${kind === undefined ? "" : `${kind}[${lower}:${upper}] `}${referrer}`;
}

function typeText(type: descriptor.TypeReference): string {
  if (typeof type === "string") return type;
  if (type.kind === "SELECT") return type.kind;
  if (!("of" in type)) return `${type.kind}(${type.width})${type.fixed ? " FIXED" : ""}`;
  const { kind, lower = "", upper = "", unique, of } = type;
  return `${kind}[${lower}:${upper}] ${unique ? "UNIQUE " : ""}${typeText(of)}`;
}
