import type { InverseDescriptor } from "../descriptors.js";
import type { EntityKind } from "../model/entity-kind.js";
import type { Member } from "../schema/layout.js";
import { rulesOf, type NamedRule, type RuleSet } from "./rule-set.js";
import type { Selection } from "./selection.js";
import type { UniqueRule } from "./unique.js";
import { ValueChecks, type ListCheck, type ValueCheck } from "./value-checks.js";

export interface InverseCount {
  readonly name: string;
  readonly inverse: InverseDescriptor;
  readonly min: number;
  readonly max: number;
}

interface SlotChecks {
  readonly member: Member;
  readonly check: ValueCheck | undefined;
  /** Does the same for a list that was not built. */
  readonly checkDeferred: ListCheck | undefined;
}

/** All that is to be checked on the instances of one entity. */
export interface Plan {
  /** The stored attributes that are required or have a check. */
  readonly slots: readonly SlotChecks[];
  readonly bounds: readonly NamedRule[];
  readonly inverses: readonly InverseCount[];
  readonly unique: readonly UniqueRule[];
  readonly where: readonly NamedRule[];
}

export class Planner {
  readonly wants: Selection;
  readonly #ruleSet: RuleSet;
  readonly #valueChecks: ValueChecks;
  readonly #plans = new Map<EntityKind, Plan>();

  constructor(ruleSet: RuleSet, wants: Selection) {
    this.wants = wants;
    this.#ruleSet = ruleSet;
    this.#valueChecks = new ValueChecks(ruleSet, wants);
  }

  planFor(kind: EntityKind): Plan {
    let plan = this.#plans.get(kind);
    if (plan === undefined) this.#plans.set(kind, (plan = this.#plan(kind)));
    return plan;
  }

  #plan({ layout, slotTypes }: EntityKind): Plan {
    const { binding, where, bounds } = this.#ruleSet;
    const lineage = [...layout.lineage].map((entity) => ({ entity, ...binding.catalog.entity(entity) }));
    const slots = layout.slots.flatMap((member) => {
      const type = slotTypes[member.position];
      const check = type && this.#valueChecks.of(type);
      if (member.derivation !== undefined || (check === undefined && member.optional)) return [];
      return [{ member, check, checkDeferred: type && this.#valueChecks.ofDeferred(type) }];
    });
    const inverses = lineage.flatMap(({ entity, inverses: own = [] }) =>
      own.map((inverse) => {
        const { kind, lower = 0, upper = Infinity } = inverse;
        return { name: `${entity}.${inverse.name}`, inverse, min: kind ? lower : 1, max: kind ? upper : 1 };
      }),
    );
    const unique = lineage.flatMap(({ entity, unique: own = [] }) =>
      own.map(({ label, attributes }) => ({ name: `${entity}.${label}`, entity, keys: attributes })),
    );
    return {
      slots,
      bounds: lineage.flatMap(({ entity }) => rulesOf(bounds, entity)),
      inverses: inverses.filter(({ name, min, max }) => (min > 0 || max < Infinity) && this.wants("inverse", name)),
      unique: unique.filter(({ name }) => this.wants("unique", name)),
      where: lineage.flatMap(({ entity }) => rulesOf(where, entity)).filter(({ name }) => this.wants("where", name)),
    };
  }
}
