import { assign, create } from "../../model/edit.js";
import { propertyOf, type Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { membersAttribute, membersOf } from "./attributes.js";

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
  if (store.recordProblems(member).length > 0) return undefined;
  const values = member.$kind.layout.slots.map(({ name }) => [name, propertyOf(member, name)] as const);
  try {
    return create(store, member.$type, Object.fromEntries(values));
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) return undefined;
    throw error;
  }
}
