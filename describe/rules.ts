import { BindgenError } from "../express/errors.js";
import { Catalog } from "../templates/schema/catalog.js";
import type { Requirements } from "../templates/validate/rule-set.js";
import { sameName } from "../upgrade/diff/pairs.js";
import type { LoadedSchema } from "../upgrade/schemas.js";
import type { StatedRule } from "./description.js";
import { underlyingTypes } from "./members.js";
import { oneOf } from "./near-names.js";

const ALL_KINDS = ["inverse", "unique", "where", "global"] as const;

/** The part of `Owner.label` before the dot. */
export function ownerOf(rule: string): string {
  return rule.replace(/\..*/s, "");
}

/** A schema's rules with their sentences, by the names that `validate` takes. */
export class Rules {
  readonly #catalog: Catalog;
  readonly #requirements: Requirements;

  private constructor(catalog: Catalog, requirements: Requirements) {
    this.#catalog = catalog;
    this.#requirements = requirements;
  }

  static async of(schema: LoadedSchema): Promise<Rules> {
    return new Rules(Catalog.of(schema.descriptor), await schema.loadRequirements());
  }

  /** Those of some kinds that hold for an entity, type or global rule, inherited ones first. */
  holdingFor<Kind extends StatedRule["kind"]>(declaration: string, kinds: readonly Kind[]): StatedRule<Kind>[] {
    return this.#lineage(declaration).flatMap((owner) => kinds.flatMap((kind) => this.#declaredBy(owner, kind)));
  }

  /**
   * What a name stands for: one rule, unlabelled rules of two kinds, or all clauses of a global rule.
   *
   * @throws {BindgenError} where rules of different names fit.
   */
  named(wanted: string): { name: string; rules: StatedRule[] } | undefined {
    const global = this.#globalRules().find((name) => sameName(name, wanted));
    if (global !== undefined) return { name: global, rules: this.#declaredBy(global, "global") };
    const fitting = this.#declarationsAtStartOf(wanted).flatMap((declaration) =>
      this.holdingFor(declaration, ALL_KINDS)
        .filter(({ name }) => sameName(name, `${ownerOf(name)}.${wanted.slice(declaration.length + 1)}`))
        .map((rule) => ({ rule, isOwn: ownerOf(rule.name) === declaration })),
    );
    const own = fitting.filter(({ isOwn }) => isOwn);
    const rules = (own.length > 0 ? own : fitting).map(({ rule }) => rule);
    const [name, ...others] = new Set(rules.map((rule) => rule.name));
    if (name === undefined) return undefined;
    if (others.length === 0) return { name, rules };
    throw new BindgenError(`${JSON.stringify(wanted)} fits several rules. Name ${oneOf([name, ...others])}.`);
  }

  /** For a name that is no rule: the rules of the declaration that it starts with, if it starts with one. */
  hint(wanted: string): string | undefined {
    const [declaration] = this.#declarationsAtStartOf(wanted);
    if (declaration === undefined) return undefined;
    const names = new Set(this.holdingFor(declaration, ALL_KINDS).map(({ name }) => name));
    if (names.size === 0) return `${declaration} has no rules.`;
    return `The rules of ${declaration} are ${[...names].reverse().join(", ")}.`;
  }

  /** Longest first. An underscore can be part of a name, or join two as in a rule's function. */
  #declarationsAtStartOf(wanted: string): string[] {
    const { entities, types } = this.#catalog;
    const starts = (name: string): boolean =>
      sameName(name, wanted.slice(0, name.length)) && ["", ".", "_"].includes(wanted.charAt(name.length));
    return [...entities.keys(), ...types.keys(), ...this.#globalRules()]
      .filter(starts)
      .sort((a, b) => b.length - a.length);
  }

  #globalRules(): string[] {
    return [...new Set(Object.keys(this.#requirements.global).map(ownerOf))];
  }

  #lineage(declaration: string): string[] {
    if (this.#catalog.entities.has(declaration)) return [...this.#catalog.layout(declaration).lineage];
    const underlying = underlyingTypes(this.#catalog, declaration).filter((each) => typeof each === "string");
    return [declaration, ...underlying].reverse();
  }

  #declaredBy<Kind extends StatedRule["kind"]>(owner: string, kind: Kind): StatedRule<Kind>[] {
    const unique = kind === "unique" ? this.#catalog.entities.get(owner)?.unique : undefined;
    return Object.entries(this.#requirements[kind])
      .filter(([name]) => name.startsWith(`${owner}.`))
      .map(([name, requirement]) => {
        const attributes = unique?.find(({ label }) => name === `${owner}.${label}`)?.attributes;
        return { name, kind, ...(attributes && { attributes }), requirement };
      });
  }
}
