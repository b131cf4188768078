import type { Entity } from "../../../templates/index.js";
import { isAggregate } from "../../../templates/model/instance.js";
import type { Draft, Value } from "../mappings.js";

export function listOf(value: Value): readonly Value[] {
  if (value === undefined) return [];
  return isAggregate(value) ? value : [value];
}

/** Ends an instance whose attributes a mapping has put somewhere else. */
export function mergeInto(draft: Draft, home: string, attributes: readonly string[]): void {
  for (const attribute of attributes) draft.take(attribute, `moved to ${home}`);
  draft.merge(`merged into ${home}`);
}

/** Turns a link round: each of the targets that `attribute` listed now names the owner in `inverse`. */
export function pointBack(
  draft: Draft,
  attribute: string,
  targets: readonly Entity[] | undefined,
  inverse: string,
  owner: Entity,
): void {
  draft.take(attribute, `each of them now has ${inverse}`);
  for (const target of targets ?? []) {
    const other = draft.of(target);
    if (other.fill(inverse, owner, `from ${draft.source.$type} #${draft.source.$id}`) || other.get(inverse) === owner)
      continue;
    draft.note("dropped", `${target.$type} #${target.$id} already has another ${inverse}`, attribute);
  }
}

/** Ends a relationship whose objects are now related in another way. The heir gets its texts, where it has room. */
export function retire(draft: Draft, reason: string, attributes: readonly string[], heir?: Draft): void {
  for (const name of ["Name", "Description"]) {
    const text = draft.get(name);
    heir?.fill(name, text, `from ${draft.source.$type} #${draft.source.$id}`);
    if (text === "" || text === heir?.get(name)) draft.take(name, reason);
  }
  for (const name of ["GlobalId", "OwnerHistory", "RelatedObjects", ...attributes]) draft.take(name, reason);
  draft.merge(reason);
}
