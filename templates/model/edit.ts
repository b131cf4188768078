import type { Member } from "../schema/layout.js";
import { admit, describeValue } from "./admit.js";
import { forgetDerivedValues } from "./derived.js";
import { valuesOf, type Instance } from "./instance.js";
import type { Store } from "./store.js";

export function create(store: Store, entity: string, given: object): Instance {
  const kind = store.binding.kind(entity);
  const { layout } = kind;
  if (layout.descriptor.abstract) throw new TypeError(`${entity} is abstract; create one of its subtypes`);
  const named = new Map<Member, unknown>();
  for (const [name, value] of Object.entries(given)) {
    const member = layout.byName.get(name);
    if (!member?.properties.includes(name)) throw new TypeError(`${entity} has no attribute ${JSON.stringify(name)}`);
    requireStored(member, entity);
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
  for (const slot of layout.slots) store.inverses.update(instance, slot, undefined, values[slot.position]);
  forgetDerivedValues();
  return instance;
}

export function assign(instance: Instance, member: Member, value: unknown): void {
  const store = instance.$store;
  const subject = describeValue(instance);
  if (store === undefined) throw new TypeError(`${subject}.${member.name}: a computed value cannot be changed`);
  requireStored(member, subject);
  const admitted = admitAttribute(value, member, store, subject);
  const values = valuesOf(instance);
  store.inverses.update(instance, member, values[member.position], admitted);
  values[member.position] = admitted;
  forgetDerivedValues();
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
