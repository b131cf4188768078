import type { EntityDescriptor, InverseDescriptor, MemberDescriptor, TypeReference } from "../descriptors.js";

/** An attribute as one entity has it, after every redeclaration. */
export interface Member {
  /** `Owner.name` of its first declaration: the same in every subtype. */
  readonly key: string;
  readonly owner: string;
  /** The property under which it is created and reported. */
  readonly name: string;
  /** Every property that gives it: a RENAMED attribute keeps the old name, an ambiguous one has `Owner_name`. */
  readonly properties: readonly string[];
  /** Its place in a record, from 0, or -1 where it has none. */
  readonly position: number;
  readonly type: TypeReference;
  readonly optional: boolean;
  /** The declaration that computes it. One that also has a position is `*` in a file. */
  readonly derivation: { readonly entity: string; readonly name: string } | undefined;
  readonly inverse: InverseDescriptor | undefined;
}

/** An entity with all that it inherits. */
export interface Layout {
  readonly name: string;
  readonly descriptor: EntityDescriptor;
  /** The entity and its supertypes, in the order in which their attributes stand in a record. */
  readonly lineage: ReadonlySet<string>;
  readonly members: readonly Member[];
  /** The members that have a position, by position. */
  readonly slots: readonly Member[];
  /** By key and by each property. */
  readonly byName: ReadonlyMap<string, Member>;
}

/** An attribute while its declarations are gathered. */
type Draft = { -readonly [K in keyof Member]: Member[K] };

export function layOut(name: string, describe: (entity: string) => EntityDescriptor): Layout {
  const lineage = new Set<string>();
  const visit = (entity: string): void => {
    if (lineage.has(entity)) return;
    describe(entity).supertypes?.forEach(visit);
    lineage.add(entity);
  };
  visit(name);
  const members = collectMembers(lineage, describe);
  const byName = new Map<string, Member>();
  for (const member of members) {
    byName.set(member.key, member);
    for (const property of member.properties) byName.set(property, member);
  }
  const slots = members.filter(({ position }) => position >= 0);
  return { name, descriptor: describe(name), lineage, members, slots, byName };
}

function collectMembers(lineage: ReadonlySet<string>, describe: (entity: string) => EntityDescriptor): Member[] {
  const drafts = new Map<string, Draft>();
  const declared: [Draft, MemberDescriptor][] = [];
  let positions = 0;
  for (const owner of lineage) {
    const declare = (declaration: MemberDescriptor, type: TypeReference, optional = false): Draft => {
      const { name, redeclares: key = `${owner}.${name}` } = declaration;
      const draft = drafts.get(key) ?? {
        key,
        owner,
        name,
        properties: [],
        position: -1,
        type,
        optional,
        derivation: undefined,
        inverse: undefined,
      };
      drafts.set(key, draft);
      declared.push([draft, declaration]);
      draft.type = type;
      draft.optional &&= optional;
      return draft;
    };
    const { attributes = [], redeclared = [], derived = [], inverses = [] } = describe(owner);
    for (const each of attributes) declare(each, each.type, each.optional).position = positions++;
    for (const each of redeclared) declare(each, each.type, each.optional);
    for (const each of derived) declare(each, each.type, each.optional).derivation = { entity: owner, name: each.name };
    for (const each of inverses) {
      // An inverse's type has no bounds, because a faulty model can have any number of referrers.
      const { kind, entity } = each;
      declare(each, kind === undefined ? entity : { kind, of: entity }, kind === undefined).inverse = each;
    }
  }
  for (const [draft, { name, qualifiedName }] of declared) {
    const isNamesake = ([other, each]: [Draft, MemberDescriptor]): boolean =>
      other !== draft && each.name.toUpperCase() === name.toUpperCase();
    const names =
      qualifiedName === undefined ? [name] : declared.some(isNamesake) ? [qualifiedName] : [qualifiedName, name];
    draft.name = names.at(-1) ?? name;
    draft.properties = draft.properties.length === 0 ? names : [...new Set([...draft.properties, ...names])];
  }
  return [...drafts.values()];
}
