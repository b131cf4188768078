import type { Draft } from "../../mappings.js";
import { listOf } from "../moves.js";

/** People and organisations that a control or a resource named are now actors assigned to it, under the same name. */
export function assignActors(...attributes: string[]): (source: unknown, draft: Draft) => void {
  return (_source, draft) => {
    for (const Name of attributes) {
      const people = listOf(draft.take(Name, "became an assignment of actors"));
      const RelatedObjects = people.map((TheActor) => draft.create("IfcActor", { TheActor }));
      if (people.length === 0) continue;
      if (draft.is("IfcControl"))
        draft.create("IfcRelAssignsToControl", { Name, RelatedObjects, RelatingControl: draft });
      else draft.create("IfcRelAssignsToResource", { Name, RelatedObjects, RelatingResource: draft });
    }
  };
}
