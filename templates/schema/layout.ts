import type {
  AttributeDescriptor,
  EntityDescriptor,
  InverseDescriptor,
  MemberDescriptor,
  TypeReference,
} from "../descriptors.js";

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

type Draft = { -readonly [K in Exclude<keyof Member, "name" | "properties">]: Member[K] } & {
  readonly declarations: MemberDescriptor[];
};

export function layOut(name: string, describe: (entity: string) => EntityDescriptor): Layout {
  const lineage = new Set<string>();
  const visit = (entity: string): void => {
    if (lineage.has(entity)) return;
    describe(entity).supertypes?.forEach(visit);
    lineage.add(entity);
  };
  visit(name);
  const members = nameMembers(collectMembers(lineage, describe));
  return {
    name,
    descriptor: describe(name),
    lineage,
    members,
    slots: members.filter(({ position }) => position >= 0),
    byName: new Map(members.flatMap((member) => [member.key, ...member.properties].map((key) => [key, member]))),
  };
}

function collectMembers(lineage: ReadonlySet<string>, describe: (entity: string) => EntityDescriptor): Draft[] {
  const drafts = new Map<string, Draft>();
  let positions = 0;
  for (const owner of lineage) {
    const declare = (declaration: AttributeDescriptor): Draft => {
      const { type, optional = false, redeclares: key = `${owner}.${declaration.name}` } = declaration;
      const draft = drafts.get(key) ?? {
        ...{ key, owner, type, optional, position: -1 },
        ...{ derivation: undefined, inverse: undefined, declarations: [] },
      };
      drafts.set(key, draft);
      draft.declarations.push(declaration);
      draft.type = type;
      draft.optional &&= optional;
      return draft;
    };
    const { attributes = [], redeclared = [], derived = [], inverses = [] } = describe(owner);
    for (const attribute of attributes) declare(attribute).position = positions++;
    redeclared.forEach(declare);
    for (const attribute of derived) declare(attribute).derivation = { entity: owner, name: attribute.name };
    for (const inverse of inverses) declare(inverseAsAttribute(inverse)).inverse = inverse;
  }
  return [...drafts.values()];
}

/** An inverse's type has no bounds, because a faulty model can have any number of referrers. */
export function inverseAsAttribute(inverse: InverseDescriptor): AttributeDescriptor {
  return inverse.kind === undefined
    ? { ...inverse, type: inverse.entity, optional: true }
    : { ...inverse, type: { kind: inverse.kind, of: inverse.entity } };
}

function nameMembers(drafts: readonly Draft[]): Member[] {
  const isAmbiguous = (draft: Draft, { name, qualifiedName }: MemberDescriptor): boolean =>
    qualifiedName !== undefined &&
    drafts.some((other) => other !== draft && other.declarations.some((d) => sameName(d.name, name)));
  return drafts.map((draft) => {
    const { declarations, ...member } = draft;
    const properties = declarations.flatMap((declaration) => [
      ...(declaration.qualifiedName === undefined ? [] : [declaration.qualifiedName]),
      ...(isAmbiguous(draft, declaration) ? [] : [declaration.name]),
    ]);
    return { ...member, name: properties.at(-1) ?? member.key, properties: [...new Set(properties)] };
  });
}

function sameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}
