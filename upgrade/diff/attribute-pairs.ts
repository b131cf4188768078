import type { Catalog } from "../../templates/schema/catalog.js";
import type { Member } from "../../templates/schema/layout.js";
import type { LoadedSchema } from "../schemas.js";
import type { Comparison } from "./comparison.js";
import { knownRename } from "./known.js";
import { Pairs, type Likeness } from "./pairs.js";
import { typeText } from "./type-text.js";

/** Pairs the attributes of each entity that both schemas have, inherited ones included. */
export class AttributePairs {
  readonly #comparison: Comparison;
  readonly #byEntity = new Map<string, Pairs<Member>>();

  constructor(comparison: Comparison) {
    this.#comparison = comparison;
  }

  /** `old` is the entity's name in the first schema. */
  of(old: string): Pairs<Member> {
    const known = this.#byEntity.get(old);
    if (known !== undefined) return known;
    const { before, after, current, from, to } = this.#comparison;
    const [a, b] = [before.layout(old), after.layout(current(old))];
    const pairs = new Pairs(a.members, b.members, ({ name }) => name);
    // Stored before the inverses are paired, which ask for the explicit attributes of others and of this entity.
    this.#byEntity.set(old, pairs);

    pairs.match([({ name }) => knownRename(name, a.lineage), ({ name }) => name]);
    pairByPlace(pairs, current, [positionOf, positionOf]);
    // A supertype that gains or loses an attribute shifts every position below it.
    pairByPlace(pairs, current, [placeInOwner(before, current), placeInOwner(after)]);
    return pairs
      .match([(member) => derivationHash(from, member), (member) => derivationHash(to, member)])
      .match([(member) => this.currentRole(member), (member) => roleOf(member, after)]);
  }

  /** `Entity.attribute` that an inverse of the first schema inverts, in the second schema's names. */
  currentRole({ inverse }: Member): string | undefined {
    const { before, declarations } = this.#comparison;
    const entity = inverse && declarations.forward.get(inverse.entity);
    if (inverse === undefined || entity === undefined) return undefined;
    const attribute = before.layout(inverse.entity).byName.get(inverse.attribute);
    const counterpart = attribute && this.of(inverse.entity).forward.get(attribute);
    return counterpart && `${entity}.${counterpart.name}`;
  }
}

function positionOf({ position }: Member): string | undefined {
  return position < 0 ? undefined : String(position);
}

function placeInOwner(catalog: Catalog, spell = (name: string) => name): (member: Member) => string | undefined {
  return ({ owner, key, position }) => {
    const own = catalog.entity(owner).attributes ?? [];
    return position < 0 ? undefined : `${spell(owner)} ${own.findIndex(({ name }) => key === `${owner}.${name}`)}`;
  };
}

/** An attribute that has another's place and type is that one under a new name. */
function pairByPlace(pairs: Pairs<Member>, current: (name: string) => string, [before, after]: Likeness<Member>): void {
  const typesByPlace = (members: Member[], placeOf: typeof before, spell?: typeof current): Map<string, string> =>
    new Map(
      members.flatMap((member) => {
        const place = placeOf(member);
        return place === undefined ? [] : [[place, typeText(member.type, spell)]];
      }),
    );
  const [gone, come] = [typesByPlace(pairs.removed, before, current), typesByPlace(pairs.added, after)];
  const hasStray = (type: string, own: typeof gone, other: typeof gone): boolean =>
    [...own].some(([place, each]) => each === type && other.get(place) !== type);
  pairs.match([before, after], (a, b) => {
    const type = typeText(b.type);
    // Where both sides have more of the type left over, the row has shifted and the places meet by chance.
    return typeText(a.type, current) === type && !(hasStray(type, gone, come) && hasStray(type, come, gone));
  });
}

export function roleOf({ inverse }: Member, catalog: Catalog): string | undefined {
  return inverse && `${inverse.entity}.${catalog.layout(inverse.entity).byName.get(inverse.attribute)?.name ?? ""}`;
}

export function derivationHash({ hashes }: LoadedSchema, { derivation }: Member): string | undefined {
  return derivation && hashes.derived[`${derivation.entity}.${derivation.name}`];
}
