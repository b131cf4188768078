// What the marks `1` and `*` stand for. Descriptors hold neither.
import type { Schema } from "../../express/index.js";
import type { Attribute, Entity } from "../../express/schema/declarations.js";
import type { Expression } from "../../express/schema/expressions.js";
import { descendants } from "../../express/schema/walk.js";
import type { SchemaDescriptor } from "../../templates/descriptors.js";
import type { Requirements } from "../../templates/validate/rule-set.js";
import type { LoadedSchema } from "../../upgrade/schemas.js";
import { ownerOf } from "../rules.js";

export interface Constraints {
  /** For each entity, the subtypes in each of its ONEOFs. */
  readonly oneOf: ReadonlyMap<string, readonly (readonly string[])[]>;
  /** The entities and types that have a rule, and `Owner.name` of the attributes that their own entity's rules name. */
  readonly constrained: ReadonlySet<string>;
}

export async function constraintsOf(schema: LoadedSchema): Promise<Constraints> {
  if (schema.release === undefined) return declaredConstraints(schema.resolved);
  return releaseConstraints(schema.descriptor, await schema.loadRequirements());
}

export function declaredConstraints({ entities, types, rules }: Schema): Constraints {
  const declarations = [
    ...[...entities, ...types].filter((each) => each.rules.length > 0),
    ...entities.filter(({ unique }) => unique.length > 0),
    ...rules.flatMap(({ populations }) => populations),
  ];
  const attributes = entities.flatMap((entity) => {
    const named = namedAttributes(entity);
    return entity.attributes.filter((each) => named.has(each)).map(({ name }) => `${entity.name}.${name}`);
  });
  return {
    oneOf: new Map(
      entities.map(({ name, oneOf = [] }) => [name, oneOf.map((group) => group.map((each) => each.name))]),
    ),
    constrained: new Set([...declarations.map(({ name }) => name), ...attributes]),
  };
}

function namedAttributes({ rules, unique }: Entity): Set<Attribute> {
  const isSelf = (node: Expression): boolean => (node.kind === "group" ? isSelf(node.target) : node.kind === "self");
  const inWhere = descendants(rules.map(({ expression }) => expression)).flatMap((node) =>
    node.kind === "attribute" && isSelf(node.target) ? node.candidates.map(({ attribute }) => attribute) : [],
  );
  return new Set([...inWhere, ...unique.flatMap(({ attributes }) => attributes)]);
}

/**
 * A release is drawn without its EXPRESS. In each, all subtypes of an entity are one ONEOF, and the rules' sentences
 * spell entities and attributes as the schema does, with capitals that set them apart from English words.
 */
export function releaseConstraints({ entities }: SchemaDescriptor, requirements: Requirements): Constraints {
  const wordsOf = (sentence: string): string[] => sentence.split(/\W+/);
  const local = [...Object.entries(requirements.where), ...Object.entries(requirements.unique)];
  return {
    oneOf: new Map(Object.entries(entities).map(([name, { subtypes }]) => [name, subtypes ? [subtypes] : []])),
    constrained: new Set([
      ...local.flatMap(([rule, sentence]) => [
        ownerOf(rule),
        ...wordsOf(sentence).map((word) => `${ownerOf(rule)}.${word}`),
      ]),
      ...Object.values(requirements.global)
        .flatMap(wordsOf)
        .filter((word) => Object.hasOwn(entities, word)),
    ]),
  };
}
