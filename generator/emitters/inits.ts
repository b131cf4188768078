import type { OptionalKind, PropertySignatureStructure } from "ts-morph";
import type { Catalog } from "../../templates/schema/catalog.js";
import type { Member } from "../../templates/schema/layout.js";
import { quoted } from "../printing/text.js";
import type { Program } from "../program.js";
import { PublicTypes } from "../typing/public-types.js";

/** inits.ts: what `create` takes for each entity. */
export function emitInits(program: Program, catalog: Catalog): void {
  const { names, profile, comments } = program;
  const module = program.module("inits");
  const types = new PublicTypes(catalog, names, module);
  const property = ({ name, key, owner, type, optional }: Member): OptionalKind<PropertySignatureStructure> => {
    const mayBeLeftOut = optional || profile.filledIn.includes(key);
    // An object literal that leaves out `toString` still has one, and TypeScript checks its type.
    const builtIn = mayBeLeftOut && name in Object.prototype && !name.startsWith("_") ? ` | {}[${quoted(name)}]` : "";
    return {
      name,
      type: types.of(type, mayBeLeftOut) + builtIn,
      hasQuestionToken: mayBeLeftOut,
      docs: comments.part(owner, { kind: "attribute", name }),
    };
  };
  const given = (entity: string): Member[] =>
    catalog.layout(entity).slots.filter(({ derivation }) => derivation === undefined);
  const isSame = (a: Member, b: Member | undefined): boolean =>
    a.name === b?.name && a.type === b.type && a.optional === b.optional;

  const declared = new Map<string, string | undefined>();
  const declare = (entity: string): string | undefined => {
    if (declared.has(entity)) return declared.get(entity);
    const members = given(entity);
    const base = catalog
      .entity(entity)
      .supertypes?.find((each) => given(each).every((member, index) => isSame(member, members[index])));
    const inherited = base && declare(base);
    const own = members.slice(base === undefined ? 0 : given(base).length);
    const name = own.length === 0 ? inherited : `${entity}$Init`;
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
  const concrete = Object.entries(catalog.schema.entities).filter(([, { abstract }]) => !abstract);
  const properties = concrete.map(([name]) => ({ name, type: declare(name) ?? "{ readonly [name: string]: never }" }));
  module.add({
    kind: "interface",
    isExported: true,
    name: names.ours("Inits"),
    docs: ["The values that `create` takes, for each entity that is not abstract."],
    properties,
  });
}
