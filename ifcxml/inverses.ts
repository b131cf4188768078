import { forEachReference, isAggregate, valuesOf, type Instance } from "../templates/model/instance.js";
import type { Member } from "../templates/schema/layout.js";
import { takes, type AggregateType } from "../templates/schema/value-type.js";
import { follow } from "./link.js";
import type { Reading } from "./reading.js";
import { completeList } from "./values/lists.js";
import { reject, type Site } from "./values/site.js";

/** What the inverses of other instances say that one attribute holds. */
type Claims = Map<Instance, { readonly site: Site; readonly line: number }>;

/** Makes each instance that was written under an inverse refer to the instance around it, unless it does already. */
export function applyInverses(reading: Reading): void {
  for (const [referrer, slots] of claimsIn(reading)) {
    for (const [slot, claims] of slots) {
      forEachReference(valuesOf(referrer)[slot.position], (held) => claims.delete(held));
      const type = referrer.$kind.slotTypes[slot.position];
      if (type?.kind === "aggregate") addItems(referrer, slot, type, claims);
      else setValue(referrer, slot, claims);
    }
  }
}

function claimsIn(reading: Reading): Map<Instance, Map<Member, Claims>> {
  const { catalog } = reading.binding;
  const byReferrer = new Map<Instance, Map<Member, Claims>>();
  for (const place of reading.inverseLinks) {
    const { referrer: link } = place;
    const site = { reading, place };
    const { instance: owner } = place.draft;
    const { entity = "", attribute = "" } = place.member.inverse ?? {};
    const referrer = follow(site, catalog.valueType(entity), link);
    const slot = referrer?.$kind.layout.byName.get(attribute);
    if (owner === undefined || referrer === undefined || slot === undefined) continue;
    const type = catalog.valueType(slot.type);
    if (slot.derivation || !takes(type.kind === "aggregate" ? type.element : type, owner.$kind.layout)) {
      reject(site, link.line, `${describeSlot(referrer, slot)} cannot be an ${owner.$type}`);
      continue;
    }
    const slots = byReferrer.get(referrer) ?? new Map<Member, Claims>();
    const claims: Claims = slots.get(slot) ?? (new Map() as Claims);
    byReferrer.set(referrer, slots.set(slot, claims.set(owner, { site, line: link.line })));
  }
  return byReferrer;
}

function addItems(referrer: Instance, { position }: Member, type: AggregateType, claims: Claims): void {
  const [first] = claims.values();
  if (first === undefined) return;
  const values = valuesOf(referrer);
  const held = values[position];
  const items = [...(isAggregate(held) ? held : []), ...claims.keys()];
  values[position] = completeList(first.site, type, items, first.line) ?? held;
}

function setValue(referrer: Instance, slot: Member, claims: Claims): void {
  const values = valuesOf(referrer);
  for (const [owner, { site, line }] of claims) {
    if (values[slot.position] === undefined) values[slot.position] = owner;
    else reject(site, line, `${describeSlot(referrer, slot)} is another instance already`);
  }
}

function describeSlot({ $type, $id }: Instance, { name }: Member): string {
  return `the ${name} of ${$type} #${$id}`;
}
