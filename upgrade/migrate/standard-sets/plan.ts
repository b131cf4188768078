import { typeObject } from "../../../templates/ifc/elements/type-objects.js";
import { isOf, nameOf } from "../../../templates/ifc/psets/attributes.js";
import { Instance } from "../../../templates/model/instance.js";
import type { Store } from "../../../templates/model/store.js";
import { membersIn, OwnerPlan, type SetPlan, type Update } from "./owner-plan.js";
import { ownersOfSet } from "./owners.js";
import type { Member, Wishes } from "./wishes.js";

/** What a set becomes for some of its owners. Those that want the same go on sharing it. */
export interface Variant {
  readonly source: Instance;
  readonly isNew: boolean;
  readonly name: string;
  readonly members: readonly Member[];
  readonly owners: Instance[];
}

export interface Plan {
  readonly variants: readonly Variant[];
  /** One for each member of a set, and for each place that it goes to. */
  readonly updates: readonly Update[];
}

const SETS = ["IfcPropertySet", "IfcElementQuantity", "IfcExtendedProperties"];

/** All that updating the standard sets would do. It changes nothing in the model. */
export function planUpdates(store: Store, wishes: Wishes): Plan {
  const concerned = SETS.flatMap((entity) => store.all(entity)).filter((set) => wishes.concern(set));
  const owners = [...new Set(concerned.flatMap(ownersOfSet))];
  const isType = (owner: Instance): boolean => isOf(owner, "IfcTypeObject");
  const variants = new Map<string, Variant>();
  const updates = new Map<string, Update>();
  const numbers = new Map<Member, number>();
  const keyOf = (member: Member): string => {
    if (member instanceof Instance) return `#${member.$id}`;
    if (!numbers.has(member)) numbers.set(member, numbers.size);
    return String(numbers.get(member));
  };
  // A type's value must not get to the new place without an occurrence's that overrides it, so types come last.
  const mustStay = new Map<Instance, Set<string>>();
  for (const owner of [...owners.filter((each) => !isType(each)), ...owners.filter(isType)]) {
    const plan = new OwnerPlan(owner, wishes, mustStay.get(owner));
    const type = plan.staying.length > 0 ? typeObject(owner) : undefined;
    if (type !== undefined) mustStay.set(type, new Set([...(mustStay.get(type) ?? []), ...plan.staying]));
    for (const update of plan.updates)
      updates.set(`${update.source.$id} ${update.set} ${keyOf(update.member)}`, update);
    for (const set of plan.sets.filter(isChanged)) {
      const { source, isNew, name } = set;
      const members = membersIn(set);
      const key = [source.$id, isNew, name, ...members.map(keyOf)].join();
      const variant = variants.get(key) ?? { source, isNew, name, members, owners: [] };
      variant.owners.push(owner);
      variants.set(key, variant);
    }
  }
  return { variants: [...variants.values()], updates: [...updates.values()] };
}

function isChanged({ source, name, members }: SetPlan): boolean {
  return members !== undefined || name !== nameOf(source);
}
