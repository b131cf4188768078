import type { OptionalKind, PropertySignatureStructure } from "ts-morph";
import type { Entity } from "../../express/schema/declarations.js";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Member } from "../../templates/schema/layout.js";
import { quoted } from "../printing/text.js";
import type { Program } from "../program.js";
import { typeNote } from "../typing/attribute-notes.js";
import { PublicTypes } from "../typing/public-types.js";

/** An attribute that `create` takes, with the note on its type. */
type Given = Member & { readonly note: string };

/** inits.ts: what `create` takes for each entity. */
export function emitInits(program: Program, catalog: Catalog): void {
  const { schema, names, profile, comments } = program;
  const module = program.module("inits");
  const types = new PublicTypes(catalog, names, module);
  const property = ({ name, key, owner, type, optional, note }: Given): OptionalKind<PropertySignatureStructure> => {
    const isFilledIn = profile.filledIn.includes(key);
    const mayBeLeftOut = optional || isFilledIn;
    // An object literal that leaves out `toString` still has one, and TypeScript checks its type.
    const builtIn = mayBeLeftOut && name in Object.prototype && !name.startsWith("_") ? ` | {}[${quoted(name)}]` : "";
    return {
      name,
      type: types.of(type, mayBeLeftOut) + builtIn,
      hasQuestionToken: mayBeLeftOut,
      docs: comments.part(owner, { kind: "attribute", name }, isFilledIn ? `${note}, filled in if left out.` : note),
    };
  };
  const given = (entity: Entity): Given[] =>
    catalog
      .layout(names.declared(entity))
      .slots.filter(({ derivation }) => derivation === undefined)
      .map((member) => ({ ...member, note: typeNote(names, entity, member) }));
  const isSame = (a: Given, b: Given | undefined): boolean =>
    a.name === b?.name && a.type === b.type && a.note === b.note;

  const declared = new Map<Entity, string | undefined>();
  const declare = (entity: Entity): string | undefined => {
    if (declared.has(entity)) return declared.get(entity);
    const members = given(entity);
    const base = entity.supertypes.find((each) => given(each).every((member, index) => isSame(member, members[index])));
    const inherited = base && declare(base);
    const own = members.slice(base === undefined ? 0 : given(base).length);
    const name = own.length === 0 ? inherited : `${names.declared(entity)}$Init`;
    if (name !== undefined && own.length > 0) {
      module.add({
        kind: "interface",
        name,
        extends: inherited === undefined ? [] : [inherited],
        properties: own.map(property),
      });
    }
    declared.set(entity, name);
    return name;
  };
  const concrete = schema.entities.filter(({ abstract }) => !abstract);
  const properties = concrete.map((entity) => ({
    name: names.declared(entity),
    type: declare(entity) ?? "{ readonly [name: string]: never }",
  }));
  module.add({
    kind: "interface",
    isExported: true,
    name: names.ours("Inits"),
    docs: ["The values that `create` takes, for each entity that is not abstract."],
    properties,
  });
}
