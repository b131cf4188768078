import type { Algorithm, Entity, NamedType, Schema, UniqueRule, WhereRule } from "../../express/schema/declarations.js";
import { descendants } from "../../express/schema/walk.js";
import { closureOf, directNeeds } from "./closure.js";
import { needsOfAlgorithm, needsOfNodes, type Need } from "./needs.js";
import type { UnitSource } from "./units.js";

export interface OmittedRule {
  /** `Owner.label`, or `Owner.attribute` where there is a `kind`. */
  readonly rule: string;
  /** What it needs that `only` left out or that cannot be compiled. Empty where the fault is all its own. */
  readonly needs: readonly string[];
  /** Where it is no rule: the formula of a derived attribute, or the check of an attribute's computed bounds. */
  readonly kind?: "derived" | "bounds";
}

/** Code that a binding does without. A function or constant has no entry in `omittedRules`. */
export interface Omission {
  readonly source: UnitSource | UniqueRule;
  readonly entry: OmittedRule | undefined;
}

/** The part of a schema that a binding holds: everything, or some entities and what their declarations need. */
export class Subset {
  /** The schema with only the declarations that are kept. Their rules, inverses and subtypes still need `has`. */
  readonly schema: Schema;
  /** The entities that are known only by name and supertypes. */
  readonly opaque: readonly Entity[];
  readonly omittedRules: OmittedRule[] = [];
  readonly #kept: Set<Need | WhereRule> | undefined;
  readonly #omitted = new Set<Omission["source"]>();

  constructor(whole: Schema, only: readonly Entity[] | undefined) {
    const kept = only && closureOf(whole, only);
    this.#kept = kept;
    if (kept !== undefined)
      for (const owner of [...whole.types, ...whole.entities, ...whole.rules]) this.#keepRules(whole, owner, kept);
    const keep = <Item extends Need>(items: readonly Item[]): Item[] => items.filter((item) => this.has(item));
    const { entities, types, constants, functions, procedures } = whole;
    this.opaque = entities.filter((entity) => !this.has(entity));
    this.schema = {
      ...whole,
      ...{
        entities: keep(entities),
        types: keep(types),
        constants: keep(constants),
        functions: keep(functions),
        procedures: keep(procedures),
      },
      rules: whole.rules.filter(({ rules }) => rules.some((rule) => this.has(rule))),
    };
  }

  has(thing: Need | WhereRule): boolean {
    return this.#kept?.has(thing) ?? true;
  }

  rulesOf({ rules }: NamedType | Algorithm): WhereRule[] {
    return rules.filter((rule) => this.has(rule) && !this.isOmitted(rule));
  }

  /** Takes out code that cannot be compiled. An attribute stays, without its formula or the check of its bounds. */
  omit(omissions: readonly Omission[]): void {
    for (const { source, entry } of omissions) {
      this.#omitted.add(source);
      if (entry !== undefined) this.omittedRules.push(entry);
    }
  }

  isOmitted(source: Omission["source"]): boolean {
    return this.#omitted.has(source);
  }

  /** A rule brings its functions and constants along, but no declaration. */
  #keepRules(whole: Schema, owner: NamedType | Algorithm, kept: Set<Need | WhereRule>): void {
    if (!("body" in owner) && !kept.has(owner)) return;
    for (const rule of owner.rules) {
      const needs = new Set(
        "body" in owner
          ? needsOfAlgorithm(whole, { ...owner, rules: [rule] })
          : needsOfNodes(whole, descendants([rule.expression])),
      );
      for (const need of needs) if (isCode(need)) directNeeds(whole, need).forEach((each) => needs.add(each));
      const missing = [...needs].filter((need) => !isCode(need) && !kept.has(need));
      const shown = missing
        .filter((need) => !("owner" in need) || kept.has(need.owner))
        .map((need) => ("owner" in need ? `${need.owner.name}.${need.name}` : need.name));
      if (missing.length > 0) this.omittedRules.push({ rule: `${owner.name}.${rule.label}`, needs: shown });
      else for (const each of [rule, ...needs]) kept.add(each);
    }
  }
}

function isCode(need: Need): boolean {
  return need.kind === "constant" || "body" in need;
}
