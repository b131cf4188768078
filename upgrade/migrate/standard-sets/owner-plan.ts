import { membersOf, nameOf } from "../../../templates/ifc/psets/attributes.js";
import { ownLinks } from "../../../templates/ifc/psets/links.js";
import { Instance } from "../../../templates/model/instance.js";
import { setIn } from "../../properties/library.js";
import { appliesTo, isAnnotated } from "./owners.js";
import type { Member, Wish, Wishes } from "./wishes.js";

/** One of an owner's sets as it is going to be. */
export interface SetPlan {
  /** The set itself, or for a new one the set that its first member comes from. */
  readonly source: Instance;
  readonly isNew: boolean;
  name: string;
  /** Absent while they are the source's. */
  members?: Member[];
}

/** What happens to one member of a set. */
export interface Update {
  readonly source: Instance;
  readonly property: Instance;
  /** The name of the set that it ends in. */
  readonly set: string;
  readonly member: Member;
}

/** Stands for the set itself in `mustStay` and `staying`. */
const WHOLE_SET = "";

export function nameOfMember(member: Member): string {
  return member instanceof Instance ? nameOf(member) : member.name;
}

/** Works out the sets of one owner, as if nobody shared them. It changes nothing in the model. */
export class OwnerPlan {
  readonly sets: SetPlan[];
  readonly updates: Update[] = [];
  /** The old places, as `Set.Property` or `Set.`, of what has a new place and does not get there. */
  readonly staying: string[] = [];
  readonly #owner: Instance;
  readonly #wishes: Wishes;
  readonly #mustStay: ReadonlySet<string> | undefined;

  constructor(owner: Instance, wishes: Wishes, mustStay: ReadonlySet<string> | undefined) {
    this.#owner = owner;
    this.#wishes = wishes;
    this.#mustStay = mustStay;
    const sets = new Set(ownLinks(owner).map(({ set }) => set));
    this.sets = [...sets].map((source) => ({ source, isNew: false, name: nameOf(source) }));
    for (const plan of [...this.sets]) this.#update(plan);
  }

  #update(plan: SetPlan): void {
    const { source } = plan;
    const [newName, wishes] = [this.#wishes.newNameOf(source), this.#wishes.of(source, this.#owner)];
    if (newName === undefined && wishes.length === 0) return;
    const keyOf = (property: string): string => `${nameOf(source)}.${property}`;
    // Which of two namesakes counts depends on their order, which a change could upset.
    const isAlone = this.#named(plan.name).length === 1;
    const mayGo = (property: string): boolean => isAlone && !this.#mustStay?.has(keyOf(property));

    if (newName && mayGo(WHOLE_SET) && this.#applies(newName) && this.#named(newName).length === 0) plan.name = newName;
    else if (newName) this.staying.push(keyOf(WHOLE_SET));
    let granted = wishes.filter((wish) => mayGo(nameOf(wish.property)) && this.#isPossible(wish, plan));
    const leaving = granted.filter(({ place }) => place.set !== plan.name);
    if (leaving.length > 0 && leaving.length === membersIn(plan).length) {
      // A set cannot be empty. It takes the place of a new one if it can, and so keeps its identity.
      const fresh = leaving.find(({ place }) => this.#named(place.set).length === 0);
      if (fresh !== undefined) plan.name = fresh.place.set;
      else if (isAnnotated(source)) granted = [];
    }
    for (const wish of wishes) {
      if (granted.includes(wish)) this.#grant(wish, plan);
      else if (wish.place.set !== plan.name || wish.place.property !== nameOf(wish.property))
        this.staying.push(keyOf(nameOf(wish.property)));
    }
    if (plan.name === nameOf(source)) return;
    const others = membersOf(source).filter((member) => !granted.some(({ property }) => property === member));
    for (const property of others) this.updates.push({ source, property, set: plan.name, member: property });
  }

  #isPossible({ property, place, member }: Wish, plan: SetPlan): boolean {
    const having = (set: SetPlan, name: string): Member[] =>
      membersIn(set).filter((each) => nameOfMember(each) === name);
    if (member === undefined || having(plan, nameOf(property)).length > 1) return false;
    const [home, ...others] = this.#named(place.set);
    if (home === plan) return having(plan, place.property).every((each) => each === property);
    if (!this.#applies(place.set) || others.length > 0) return false;
    return home === undefined || (home.source.$type === plan.source.$type && having(home, place.property).length === 0);
  }

  #grant({ property, place, member = property }: Wish, plan: SetPlan): void {
    const { source } = plan;
    if (member === property && place.set === nameOf(source)) return;
    this.updates.push({ source, property, set: place.set, member });
    const [home] = this.#named(place.set);
    plan.members = membersIn(plan).flatMap((each) => (each !== property ? each : home === plan ? member : []));
    if (home === undefined) this.sets.push({ source, isNew: true, name: place.set, members: [member] });
    else if (home !== plan) home.members = [...membersIn(home), member];
  }

  #named(name: string): SetPlan[] {
    return this.sets.filter((plan) => plan.name === name);
  }

  #applies(set: string): boolean {
    const template = setIn(this.#wishes.succession.after, set);
    return template !== undefined && appliesTo(template, this.#owner);
  }
}

export function membersIn({ members, source }: SetPlan): readonly Member[] {
  return members ?? membersOf(source);
}
