import { constantNumber } from "../../express/schema/constant-value.js";
import type { Algorithm, Attribute, Entity, NamedType, Schema, UniqueRule } from "../../express/schema/declarations.js";
import { amountOfInstances, listOf } from "./english.js";
import type { Phrases } from "./phrases.js";
import { MAX_LENGTH, summaryOf } from "./summary.js";
import { sentenceOf } from "./where-rule.js";

/** What one rule demands. The validator calls the rule by its owner's declared name, a dot, and the label. */
export interface Requirement {
  readonly kind: "where" | "global" | "unique" | "inverse";
  readonly owner: NamedType | Algorithm;
  /** For an inverse count, the attribute's name. */
  readonly label: string;
  readonly sentence: string;
  /** The sentence names what is checked, and leaves out how. */
  readonly isSummary: boolean;
}

/** An English sentence for each WHERE rule, clause of a global rule, UNIQUE rule and inverse count. */
export function requirementsOf(schema: Schema, phrases: Phrases = new Map()): Requirement[] {
  const rules = [...schema.types, ...schema.entities, ...schema.rules].flatMap((owner) =>
    owner.rules.map((rule): Requirement => {
      const sentence = sentenceOf(schema, phrases, owner, rule);
      const kind = "body" in owner ? "global" : "where";
      return { kind, owner, label: rule.label, sentence: sentence ?? summaryOf(owner, rule), isSummary: !sentence };
    }),
  );
  const structural = schema.entities.flatMap((entity) => [
    ...entity.unique.map((rule) => uniqueness(entity, rule)),
    ...entity.attributes.flatMap((attribute) => inverseCount(attribute) ?? []),
  ]);
  return [...rules, ...structural];
}

function uniqueness(owner: Entity, { label, attributes }: UniqueRule): Requirement {
  const say = (values: string): string => `No two instances of ${owner.name} may have the same ${values}.`;
  const names = attributes.map(({ name }) => name);
  const full = say(`${names.length > 1 ? "combination of " : ""}${listOf(names, "and")}`);
  const isSummary = full.length > MAX_LENGTH && names.length > 1;
  const sentence = isSummary ? say(`combination of ${names.length} attributes`) : full;
  return { kind: "unique", owner, label, sentence, isSummary };
}

/** None where any number will do. A bound that is computed is no part of the count, but a check of its own. */
function inverseCount({ owner, name, type, inverts }: Attribute): Requirement | undefined {
  if (inverts === undefined) return undefined;
  const range =
    type.kind === "aggregate"
      ? { min: constantNumber(type.lower) ?? 0, max: constantNumber(type.upper) ?? Infinity }
      : { min: 1, max: 1 };
  if (range.min <= 0 && range.max === Infinity) return undefined;
  const referrers = `${amountOfInstances(range, inverts.entity.name)} with this ${owner.name} in ${inverts.attribute.name}`;
  return { kind: "inverse", owner, label: name, sentence: `${name} must hold ${referrers}.`, isSummary: false };
}
