import type { Layout, Member } from "../schema/layout.js";
import { admit, describeValue, requireMember } from "./admit.js";
import { isFields, valuesOf, type Instance } from "./instance.js";
import type { Store } from "./store.js";

export function create(store: Store, entity: string, given: unknown): Instance {
  const kind = store.binding.kind(entity);
  const { layout } = kind;
  if (layout.descriptor.abstract) throw new TypeError(`${entity} is abstract; create one of its subtypes`);
  if (layout.descriptor.opaque) throw new TypeError(`${entity} cannot be created, because --only left it out`);
  if (!isFields(given)) {
    throw new TypeError(`${entity}: expected an object of attributes, got ${describeValue(given)}`);
  }
  const named = new Map<Member, unknown>();
  for (const [name, value] of Object.entries(given)) {
    const member = storedMember(layout, name, entity);
    if (named.has(member)) throw new TypeError(`${entity}.${member.name} is given twice, once as ${name}`);
    named.set(member, value);
  }
  const values = layout.slots.map((slot) => {
    if (slot.derivation !== undefined) return undefined;
    const value = named.get(slot);
    const filled = value === undefined ? store.binding.conventions.defaults?.[slot.key]?.() : value;
    return admitAttribute(filled, slot, store, entity);
  });
  const instance = store.create(kind, values);
  store.announce(instance);
  return instance;
}

export function assign(instance: Instance, member: Member, value: unknown): void {
  const store = instance.$store;
  const subject = describeValue(instance);
  if (store === undefined) throw new TypeError(`${subject}.${member.name}: a computed value cannot be changed`);
  requireMember(instance, store, `${subject}.${member.name}`);
  requireStored(member, subject);
  replace(store, instance, member, admitAttribute(value, member, store, subject));
}

/** Unchecked. */
export function replace(store: Store, instance: Instance, member: Member, value: unknown): void {
  const values = valuesOf(instance);
  const before = values[member.position];
  values[member.position] = value;
  store.changed(instance, member, before, value, "assigned");
}

export function storedMember({ byName }: Layout, name: string, subject: string): Member {
  const member = byName.get(name);
  if (!member?.properties.includes(name)) throw new TypeError(`${subject} has no attribute ${JSON.stringify(name)}`);
  requireStored(member, subject);
  return member;
}

function requireStored({ name, inverse, derivation }: Member, subject: string): void {
  if (derivation !== undefined) throw new TypeError(`${subject}.${name} is derived and cannot be set`);
  if (inverse !== undefined) throw new TypeError(`${subject}.${name} is an inverse; set ${inverse.attribute} instead`);
}

function admitAttribute(value: unknown, member: Member, store: Store, subject: string): unknown {
  const place = `${subject}.${member.name}`;
  if (value !== undefined) return admit(value, store.binding.catalog.valueType(member.type), store, place);
  if (member.optional) return undefined;
  throw new TypeError(`${place} is required`);
}
