import type { OptionalKind, PropertySignatureStructure } from "ts-morph";
import { declarationsOf } from "../../express/schema/attributes.js";
import type { Entity } from "../../express/schema/declarations.js";
import type { MemberDescriptor } from "../../templates/descriptors.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Layout, Member } from "../../templates/schema/layout.js";
import { quoted, unionOf } from "../printing/text.js";
import type { Program } from "../program.js";
import { attributeNote, typeNote } from "./attribute-notes.js";
import type { PublicTypes } from "./public-types.js";

type Property = OptionalKind<PropertySignatureStructure>;

interface Base extends Layout {
  /** A text that two bases share if they declare the attribute alike. */
  readonly formOf: (member: Member) => string;
}

function ownDeclarations({ descriptor }: Layout): MemberDescriptor[] {
  const { attributes = [], redeclared = [], derived = [], inverses = [] } = descriptor;
  return [...attributes, ...redeclared, ...derived, ...inverses];
}

/** The properties that an entity's interface declares itself. */
export function propertiesOf(
  { names, comments }: Program,
  catalog: Catalog,
  types: PublicTypes,
  declaration: Entity,
): Property[] {
  const entity = names.declared(declaration);
  const docsOf = (member: Member, name: string, remark = ""): string[] =>
    comments.part(entity, { kind: "attribute", name }, attributeNote(names, declaration, member) + remark);
  const layout = catalog.layout(entity);
  const { abstract, subtypes = [] } = layout.descriptor;
  const $type = unionOf([
    ...(abstract ? [] : [quoted(entity)]),
    ...subtypes.map((each) => `${types.of(each)}["$type"]`),
    ...types.opaqueBelow(entity),
  ]);
  const properties = new Map<string, Property>([["$type", { name: "$type", isReadonly: true, type: $type }]]);
  for (const { name, redeclares = `${entity}.${name}` } of ownDeclarations(layout)) {
    const member = layout.byName.get(redeclares);
    if (member === undefined) continue;
    for (const property of member.properties) {
      const isLost =
        member.properties.length > 1 &&
        [...catalog.family(entity)].some((each) => !catalog.layout(each).byName.has(property));
      properties.set(property, {
        name: property,
        isReadonly: isComputed(member),
        type: types.of(member.type, member.optional || isLost),
        docs: docsOf(
          member,
          name,
          isLost ? ` A subtype with two attributes of this name has only \`${member.properties[0] ?? ""}\`.` : "",
        ),
      });
    }
  }
  if (declaration.supertypes.length > 1) {
    const bases = declaration.supertypes.map((supertype) => ({
      ...catalog.layout(names.declared(supertype)),
      formOf: (member: Member) =>
        JSON.stringify({
          ...member,
          position: 0,
          declared: typeNote(names, supertype, member),
          // A base with several supertypes may hold a redeclared attribute as an intersection, which is another type.
          joinedBy: isRedeclared(names, supertype, member) && joinsAbove(supertype),
        }),
    }));
    reconcile(properties, layout, bases, types, docsOf);
  }
  return [...properties.values()];
}

function isRedeclared(names: Program["names"], entity: Entity, { key }: Member): boolean {
  return declarationsOf(entity).some((each) => each.redeclares !== undefined && names.key(each) === key);
}

function joinsAbove({ lineage }: Entity): string[] {
  return [...lineage].filter(({ supertypes }) => supertypes.length > 1).map(({ name }) => name);
}

function isComputed({ derivation, inverse }: Member): boolean {
  return derivation !== undefined || inverse !== undefined;
}

/** An interface must settle each property that two of its bases declare differently. */
function reconcile(
  properties: Map<string, Property>,
  layout: Layout,
  bases: readonly Base[],
  types: PublicTypes,
  docsOf: (member: Member, name: string) => string[],
): void {
  const plainName = ({ key }: Member): string => key.split(".")[1] ?? key;
  const inherited = new Set(
    bases.flatMap(({ members }) => members.flatMap((each) => [plainName(each), ...each.properties])),
  );
  for (const name of inherited) {
    const member = layout.byName.get(name);
    const sources = bases.filter(({ byName }) => byName.has(name));
    const forms = new Set(
      sources.map(({ byName, formOf }) => {
        const own = byName.get(name);
        return own && formOf(own);
      }),
    );
    if (member === undefined) {
      const ways = layout.members
        .filter((each) => plainName(each).toUpperCase() === name.toUpperCase())
        .map((each) => `\`${each.name}\``);
      properties.set(name, {
        name,
        isReadonly: true,
        type: "undefined",
        docs: [`Ambiguous here: use ${ways.join(" or ")}.`],
      });
    } else if (forms.size > 1 || (sources.length > 1 && member.properties.length > 1)) {
      const own = properties.get(name);
      const parts = [
        ...(typeof own?.type === "string" ? [`(${own.type})`] : []),
        ...sources.map((base) => `${types.of(base.name)}[${quoted(name)}]`),
      ];
      properties.set(name, {
        name,
        isReadonly: isComputed(member),
        type: parts.join(" & "),
        docs: docsOf(member, name),
      });
    }
  }
}
