import type { Member } from "../../templates/schema/layout.js";
import { attributeDifferences, cardinalityOf, kindOf } from "./attribute-differences.js";
import { AttributePairs, roleOf } from "./attribute-pairs.js";
import { added, altered, lastPart, removed, type Change, type ChangeKind } from "./change.js";
import type { Comparison } from "./comparison.js";
import { knownSuccessor } from "./known.js";
import { typeText } from "./type-text.js";

/** The changes of the explicit, derived and inverse attributes of every entity, inherited ones included. */
export function attributeChanges(comparison: Comparison): Change[] {
  const { before, declarations } = comparison;
  const pairs = new AttributePairs(comparison);
  const entities = declarations.kept.map(([old]) => old).filter((name) => before.entities.has(name));
  const changes = new Map(entities.map((entity) => [entity, changesOf(comparison, pairs, entity)]));
  const gist = ({ name, message }: Change): string => `${lastPart(name)} ${message}`;
  const gists = new Map([...changes].map(([entity, list]) => [entity, new Set(list.map(gist))]));
  return [...changes].flatMap(([entity, list]) => {
    const lineage = [...before.layout(entity).lineage];
    const lineageAfter = comparison.after.layout(comparison.current(entity)).lineage;
    const supertypes = lineage.filter((each) => each !== entity && lineageAfter.has(comparison.current(each)));
    return list.map((change) => {
      const inheritedFrom = supertypes.find((each) => gists.get(each)?.has(gist(change)));
      return inheritedFrom === undefined ? change : { ...change, inheritedFrom };
    });
  });
}

function changeKindOf(member: Member): ChangeKind {
  const kind = kindOf(member);
  return kind === "explicit" ? "attribute" : kind;
}

function changesOf(comparison: Comparison, all: AttributePairs, entity: string): Change[] {
  const pairs = all.of(entity);
  const current = comparison.current(entity);
  return [
    ...pairs.kept.flatMap(([a, b]) => {
      const rename = { to: `${current}.${b.name}`, breaks: { read: true, write: kindOf(a) === "explicit" } };
      const differences = attributeDifferences(comparison, all, a, b);
      const isRenamed = comparison.isRenamed(a.name, b.name);
      const changes = altered(changeKindOf(a), `${entity}.${a.name}`, differences, isRenamed ? rename : undefined);
      const heirs = differences.some(({ aspect }) => aspect === "role") ? splitOff(comparison, a, pairs.added) : [];
      return heirs.length === 0
        ? changes
        : changes.map((change) => ({ ...change, advice: `The others are in ${heirs.join(" and ")}.` }));
    }),
    ...pairs.removed.map((member) => {
      const breaks = { read: true, write: kindOf(member) === "explicit", models: member.position >= 0 };
      return removed(changeKindOf(member), `${entity}.${member.name}`, breaks, adviceFor(comparison, current, member));
    }),
    ...pairs.added.map((member) => addition(comparison, current, member)),
  ];
}

/** The new inverses that give a part of what an old one gave, as IsTypedBy does of IFC2X3's IsDefinedBy. */
function splitOff({ after, current }: Comparison, { inverse: old }: Member, newcomers: readonly Member[]): string[] {
  const isPart = ({ inverse }: Member): boolean =>
    old !== undefined &&
    inverse !== undefined &&
    lastPart(inverse.attribute) === lastPart(old.attribute) &&
    after.layout(inverse.entity).lineage.has(current(old.entity));
  return newcomers.filter(isPart).map(({ name }) => name);
}

function adviceFor(
  { after, declarations }: Comparison,
  entity: string,
  { key, name, owner }: Member,
): string | undefined {
  const successor = knownSuccessor(key);
  if (successor !== undefined && after.layout(entity).byName.has(successor)) return `Use ${successor}.`;
  const has = (each: string): boolean => after.layout(each).byName.has(name);
  const family = after.family(declarations.forward.get(owner) ?? entity);
  const heirs = [...family].filter((each) => has(each) && !after.entity(each).supertypes?.some(has));
  return heirs.length === 0 ? undefined : `It is now only on ${heirs.join(", ")}.`;
}

function addition({ after }: Comparison, entity: string, member: Member): Change {
  const name = `${entity}.${member.name}`;
  if (member.inverse !== undefined) {
    const { text, min, max } = cardinalityOf(member.inverse);
    return added("inverse", name, { models: min > 0 || max < Infinity }, `${text}, of ${roleOf(member, after) ?? ""}`);
  }
  const type = typeText(member.type);
  if (member.derivation !== undefined) return added("derived", name, { models: member.position >= 0 }, type);
  // Even an optional one changes the number of values in a record.
  const note = `${member.optional ? "optional" : "required"} ${type}, position ${member.position + 1}`;
  return added("attribute", name, { write: !member.optional, models: true }, note);
}
