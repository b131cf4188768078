import { entitiesIn, isOf, nameOf } from "../../../templates/ifc/psets/attributes.js";
import { DEFINITION } from "../../../templates/ifc/psets/relationships.js";
import { isTagged, propertyOf, type Instance } from "../../../templates/model/instance.js";
import { groupBy } from "../../diff/pairs.js";
import type { Editor } from "./editor.js";
import { relationshipsOf, typesListing } from "./owners.js";

const LISTED = "HasPropertySets";

/** Gives the owners a new set, in the way that they have `source`. A material's or profile's set names its owner itself. */
export function attach(set: Instance, source: Instance, owners: readonly Instance[], editor: Editor): void {
  const objects = owners.filter((owner) => isOf(owner, "IfcObject") || isOf(owner, "IfcContext"));
  const [tie] = relationshipsOf(source);
  if (tie !== undefined && objects.length > 0) {
    const values = { Name: undefined, Description: undefined, RelatedObjects: objects, [DEFINITION]: set };
    editor.copy(tie, values, `for ${nameOf(set)}`);
  }
  for (const type of owners.filter((owner) => isOf(owner, "IfcTypeObject"))) {
    editor.change(type, { [LISTED]: [...entitiesIn(type, LISTED), set] });
    editor.note(type, `has the new set ${nameOf(set)}`, LISTED);
  }
}

/** Gives some of a set's owners another in its place, or none. */
export function retie(set: Instance, successors: ReadonlyMap<Instance, Instance | undefined>, editor: Editor): void {
  const replacedIn = (holder: Instance, attribute: string, successor: Instance | undefined): Instance[] =>
    entitiesIn(holder, attribute).flatMap((each) => (each === set ? (successor ?? []) : each));
  const reason = `no longer has the set #${set.$id}, whose properties are now in others`;
  for (const type of typesListing(set).filter((each) => successors.has(each))) {
    const sets = replacedIn(type, LISTED, successors.get(type));
    editor.change(type, { [LISTED]: sets.length > 0 ? sets : undefined });
    editor.note(type, reason, LISTED);
  }
  for (const tie of relationshipsOf(set)) {
    const objects = entitiesIn(tie, "RelatedObjects");
    if (objects.length > 0 && !objects.some((object) => successors.has(object))) continue;
    const stored = propertyOf(tie, DEFINITION);
    const groups = groupBy(objects, (object) => (successors.has(object) ? (successors.get(object) ?? null) : set));
    // Those that keep the set keep the relationship too, whose place in the file decides between namesakes.
    const ordered = [...groups].sort(([a], [b]) => Number(b === set) - Number(a === set));
    const [first, ...others] = ordered.flatMap(([successor, RelatedObjects]) => {
      const sets = replacedIn(tie, DEFINITION, successor ?? undefined);
      const definition = isTagged(stored) ? Object.freeze({ ...stored, value: Object.freeze(sets) }) : sets[0];
      return sets.length === 0 ? [] : { RelatedObjects, [DEFINITION]: definition };
    });
    for (const values of others) editor.copy(tie, values, `for the objects whose ${nameOf(set)} now differs`);
    if (first === undefined) editor.remove(tie, `went with the set #${set.$id}, whose properties are now in others`);
    else {
      editor.change(tie, first);
      editor.note(tie, `some of its objects now have other sets in place of #${set.$id}`);
    }
  }
}
