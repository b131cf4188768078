import type { Algorithm, Entity, NamedType, Schema, WhereRule } from "../../express/schema/declarations.js";
import { familyOf } from "../../express/schema/type-relations.js";
import { descendants } from "../../express/schema/walk.js";
import { needsOfAlgorithm, needsOfNodes, needsOfType, type Need } from "./needs.js";

export interface OmittedRule {
  /** `Owner.label` */
  readonly rule: string;
  /** The declarations that it needs and that were left out. */
  readonly needs: readonly string[];
}

/** The part of a schema that a binding holds: everything, or some entities and what their declarations need. */
export class Subset {
  /** The schema with only the declarations that are kept. Their rules, inverses and subtypes still need `has`. */
  readonly schema: Schema;
  /** The entities that are known only by name and supertypes. */
  readonly opaque: readonly Entity[];
  readonly omittedRules: OmittedRule[] = [];
  readonly #kept: Set<Need | WhereRule> | undefined;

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
    return rules.filter((rule) => this.has(rule));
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

function closureOf(schema: Schema, only: readonly Entity[]): Set<Need | WhereRule> {
  const chosen = only.flatMap((entity) => [...familyOf(entity)]);
  // Every inverse of every entity that is reached would bring in most of IFC, so only the chosen ones get all theirs.
  const kept = new Set<Need>([
    ...chosen,
    ...chosen.flatMap(({ lineage }) => [...lineage].flatMap(({ attributes }) => attributes)),
  ]);
  for (let before = -1; before !== kept.size;) {
    before = kept.size;
    for (const need of kept) directNeeds(schema, need).forEach((each) => kept.add(each));
    for (const entity of schema.entities) {
      if (!kept.has(entity) && !canBeOpaque(entity, kept)) kept.add(entity);
      if (kept.has(entity))
        for (const each of entity.attributes) if (each.inverts && kept.has(each.inverts.entity)) kept.add(each);
    }
  }
  return kept;
}

/** An opaque record is read as its nearest kept supertype, so its first attributes must be just that one's. */
function canBeOpaque({ lineage, supertypes, attributes }: Entity, kept: ReadonlySet<Need>): boolean {
  if (supertypes.length > 1 && [...lineage].some((each) => kept.has(each))) return false;
  return !attributes.some(({ redeclares }) => redeclares !== undefined && kept.has(redeclares));
}

function directNeeds(schema: Schema, need: Need): readonly Need[] {
  switch (need.kind) {
    case "entity":
      return [...need.supertypes, ...need.attributes.filter(({ kind }) => kind !== "inverse")];
    case "defined":
      return needsOfType(schema, need.underlying);
    case "select":
      return need.members;
    case "enumeration":
      return [];
    case "constant":
      return [...needsOfType(schema, need.type), ...needsOfNodes(schema, descendants([need.value]))];
    case "explicit":
    case "derived":
    case "inverse":
      return [
        need.owner,
        ...(need.redeclares ? [need.redeclares] : []),
        ...needsOfType(schema, need.type),
        ...needsOfNodes(schema, descendants(need.expression ? [need.expression] : [])),
      ];
    default:
      return needsOfAlgorithm(schema, need);
  }
}
