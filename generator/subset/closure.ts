import type { Entity, Schema, WhereRule } from "../../express/schema/declarations.js";
import { familyOf } from "../../express/schema/type-relations.js";
import { descendants } from "../../express/schema/walk.js";
import { needsOfAlgorithm, needsOfNodes, needsOfType, type Need } from "./needs.js";

/** What `--only` keeps before it looks at rules: the entities, their subtypes and all that their declarations need. */
export function closureOf(schema: Schema, only: readonly Entity[]): Set<Need | WhereRule> {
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

export function directNeeds(schema: Schema, need: Need): readonly Need[] {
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
