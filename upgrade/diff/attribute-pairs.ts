import type { Catalog } from "../../templates/schema/catalog.js";
import type { Member } from "../../templates/schema/layout.js";
import type { LoadedSchema } from "../schemas.js";
import type { Comparison } from "./comparison.js";
import { knownRename } from "./known.js";
import { Pairs } from "./pairs.js";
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

    const slot = ({ position, type }: Member, spell?: (name: string) => string): string | undefined =>
      position < 0 ? undefined : `${position} ${typeText(type, spell)}`;
    return pairs
      .match([({ name }) => knownRename(name, a.lineage), ({ name }) => name])
      .match([(member) => slot(member, current), (member) => slot(member)])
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

export function roleOf({ inverse }: Member, catalog: Catalog): string | undefined {
  return inverse && `${inverse.entity}.${catalog.layout(inverse.entity).byName.get(inverse.attribute)?.name ?? ""}`;
}

export function derivationHash({ hashes }: LoadedSchema, { derivation }: Member): string | undefined {
  return derivation && hashes.derived[`${derivation.entity}.${derivation.name}`];
}
