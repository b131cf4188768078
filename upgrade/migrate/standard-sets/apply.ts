import { containersOf, membersAttribute, nameOf } from "../../../templates/ifc/psets/attributes.js";
import { Instance } from "../../../templates/model/instance.js";
import { groupBy } from "../../diff/pairs.js";
import type { Editor } from "./editor.js";
import type { Update } from "./owner-plan.js";
import { ownersOfSet } from "./owners.js";
import type { Plan, Variant } from "./plan.js";
import { reviseProperties } from "./revisions.js";
import { attach, retie } from "./ties.js";

/** Carries out a plan. A set changes in place, unless an owner keeps it as it is. */
export function applyPlan({ variants, updates }: Plan, editor: Editor): void {
  for (const update of updates) editor.note(update.property, reasonFor(update));
  const bySet = groupBy(variants, ({ source, isNew }) => (isNew ? undefined : source));
  const isReplaced = (set: Instance): boolean =>
    bySet.get(set)?.flatMap(({ owners }) => owners).length === ownersOfSet(set).length;
  const replaced = new Set([...bySet.keys()].filter(isReplaced));
  const revised = reviseProperties(variants, replaced, editor);
  const valuesOf = ({ source, name, members }: Variant): Record<string, unknown> => ({
    Name: name,
    [membersAttribute(source) ?? ""]: members.map((member) => revised.get(member) ?? member),
  });

  for (const variant of variants.filter(({ isNew }) => isNew)) {
    const { source, name, owners } = variant;
    attach(editor.copy(source, { ...valuesOf(variant), Description: undefined }, name), source, owners, editor);
  }
  for (const [set, versions] of bySet) {
    const inPlace = replaced.has(set) ? versions.find(({ members }) => members.length > 0) : undefined;
    const successors = new Map<Instance, Instance | undefined>();
    for (const variant of versions.filter((each) => each !== inPlace)) {
      const copy = variant.members.length > 0 ? editor.copy(set, valuesOf(variant), variant.name) : undefined;
      for (const owner of variant.owners) successors.set(owner, copy);
    }
    if (successors.size > 0) retie(set, successors, editor);
    if (inPlace !== undefined) {
      editor.note(set, inPlace.name === nameOf(set) ? `${inPlace.name} has updated members` : `became ${inPlace.name}`);
      editor.change(set, valuesOf(inPlace));
    } else if (replaced.has(set)) editor.remove(set, `all properties of ${nameOf(set)} are now in other sets`);
  }
  for (const property of new Set(updates.map((update) => update.property))) {
    if (containersOf(property).length === 0) editor.remove(property, "a property of another entity took its place");
  }
}

function reasonFor({ source, property, set, member }: Update): string {
  const from = `${nameOf(source)}.${nameOf(property)}`;
  const revision = member instanceof Instance ? undefined : member;
  const to = `${set}.${revision?.name ?? nameOf(property)}`;
  const isRetyped = Object.keys(revision?.values ?? {}).length > 0;
  const changes = [...(from === to ? [] : [`became ${to}`]), ...(isRetyped ? ["has the newer template's type"] : [])];
  return `${from} of #${source.$id} ${changes.join(", and ")}`;
}
