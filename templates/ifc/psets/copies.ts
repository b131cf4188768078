import { assign, create } from "../../model/edit.js";
import { inexactLiteralsOf } from "../../model/inexact.js";
import { propertyOf, type Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { membersAttribute, membersOf } from "./attributes.js";
import { isUnread } from "./unread.js";

/** A new instance with the original's `kept` attributes, and with their text where that was not read exactly. */
export function createFrom(
  store: Store,
  original: Instance | undefined,
  kept: readonly string[],
  entity: string,
  values: object,
): Instance {
  if (original === undefined) return create(store, entity, values);
  const names = kept.filter((name) => !(name in values) && propertyOf(original, name) !== undefined);
  const taken = Object.fromEntries(names.map((name) => [name, propertyOf(original, name)]));
  const made = create(store, entity, { ...taken, ...values });
  const literals = inexactLiteralsOf(original).filter(({ attribute }) => names.includes(attribute));
  if (literals.length > 0) store.carriedLiterals.set(made, literals);
  return made;
}

/**
 * Copies of a complex property's members, and of theirs: a quantity, and in IFC2X3 a property, may be part of only one.
 * What a faulty file gives twice, or with values that a copy would lose or `create` refuses, is shared instead.
 */
export function copyMembers(store: Store, members: readonly Instance[]): Instance[] {
  const seen = new Set<Instance>();
  const copies: Instance[] = [];
  const copyOf = (member: Instance): Instance => {
    const copy = seen.has(member) ? undefined : shallowCopy(store, member);
    seen.add(member);
    if (copy !== undefined) copies.push(copy);
    return copy ?? member;
  };
  const result = members.map(copyOf);
  // The list grows on the way, so that deep nesting needs no recursion.
  for (const copy of copies) {
    const slot = copy.$kind.layout.byName.get(membersAttribute(copy) ?? "");
    if (slot !== undefined) assign(copy, slot, membersOf(copy).map(copyOf));
  }
  return result;
}

function shallowCopy(store: Store, member: Instance): Instance | undefined {
  const names = member.$kind.layout.slots.map(({ name }) => name);
  if (names.some((name) => isUnread(member, name))) return undefined;
  try {
    return createFrom(store, member, names, member.$type, {});
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return undefined;
    throw error;
  }
}
