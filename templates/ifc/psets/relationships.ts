import { assign, storedMember } from "../../model/edit.js";
import { GrowingList } from "../../model/growing-list.js";
import { isTagged, propertyOf, type Instance } from "../../model/instance.js";
import { discard } from "../../model/items.js";
import type { Store } from "../../model/store.js";
import { entitiesIn, membersAttribute, membersByName, membersOf, nameOf, referrersOf } from "./attributes.js";
import { createFrom } from "./copies.js";
import { overrides } from "./links.js";
import { ownerHistoryFor } from "./owner-history.js";
import { Sharing } from "./sharing.js";
import { requireAmendable, requireRead } from "./unread.js";

export const DEFINITION = "RelatingPropertyDefinition";
const PLAIN = "IfcRelDefinesByProperties";

/** Changes which sets one entity has through IfcRelDefinesByProperties, and keeps their order where that matters. */
export class Relationships {
  readonly #store: Store;
  readonly #entity: Instance;

  constructor(store: Store, entity: Instance) {
    this.#store = store;
    this.#entity = entity;
  }

  /** Asks the list, because reading the attribute after each change would make an array of all that are left. */
  hasOthers(tie: Instance): boolean {
    const position = tie.$kind.layout.byName.get("RelatedObjects")?.position;
    const list = position === undefined ? undefined : GrowingList.open(tie, position);
    return list !== undefined && list.size > list.count(this.#entity);
  }

  relate(definition: unknown, entity = PLAIN, former?: Instance): Instance {
    const kept = ["Name", "Description", ...(entity === PLAIN ? [] : ["OverridingProperties"])];
    const own = { OwnerHistory: ownerHistoryFor(this.#entity), RelatedObjects: [this.#entity] };
    return createFrom(this.#store, former, kept, entity, { ...own, [DEFINITION]: definition });
  }

  /** Throws if changing the relationship for this entity would lose what was not read. */
  check(relationship: Instance, place: string): void {
    for (const tie of [relationship, ...this.#displacedBy(relationship)]) {
      requireRead(tie, [DEFINITION], place);
      if (!this.hasOthers(tie)) continue;
      requireRead(tie, [membersAttribute(tie)], place);
      requireAmendable(this.#store, tie, "RelatedObjects");
    }
  }

  /** Gives the entity these sets in place of the relationship's. An IfcPropertySetDefinitionSet stays one. */
  redefine(relationship: Instance, sets: readonly Instance[]): void {
    if (sets.length === 0) {
      this.#leave(relationship);
      return;
    }
    const stored = propertyOf(relationship, DEFINITION);
    const definition = isTagged(stored) ? { $type: stored.$type, value: sets } : sets[0];
    const displaced = this.#displacedBy(relationship);
    const definitions = [definition, ...displaced.map((each) => propertyOf(each, DEFINITION))];
    const ties = [relationship, ...displaced];
    const shared = ties.filter((tie) => this.hasOthers(tie));
    for (const tie of ties.filter((each) => !shared.includes(each)))
      assign(tie, storedMember(tie.$kind.layout, DEFINITION, ""), definitions.shift());
    for (const tie of shared) this.#move(tie, definitions.shift(), tie.$type);
  }

  /**
   * Leaving a shared relationship puts its sets last in reading order. These are the later relationships whose sets
   * override some of them, and so must move up as well.
   */
  #displacedBy(relationship: Instance): Instance[] {
    if (overrides(relationship) || !this.hasOthers(relationship)) return [];
    const moving = entitiesIn(relationship, DEFINITION);
    const displaced: Instance[] = [];
    for (const later of referrersOf(this.#entity, PLAIN, "RelatedObjects")) {
      if (later.$row <= relationship.$row || overrides(later)) continue;
      const sets = entitiesIn(later, DEFINITION);
      if (!sets.some((set) => moving.some((each) => overlap(set, each)))) continue;
      moving.push(...sets);
      displaced.push(later);
    }
    return displaced;
  }

  /** The overriding relationship, or a copy of it where it has other objects too. */
  own(override: Instance): Instance {
    return this.hasOthers(override) ? this.#move(override, propertyOf(override, DEFINITION), override.$type) : override;
  }

  /** An overriding relationship cannot be without properties, so a plain one takes its place. */
  stopOverriding(override: Instance): void {
    this.#move(override, propertyOf(override, DEFINITION), PLAIN);
  }

  #move(tie: Instance, definition: unknown, entity: string): Instance {
    const successor = this.relate(definition, entity, tie);
    this.#leave(tie);
    return successor;
  }

  #leave(relationship: Instance): void {
    const sharing = Sharing.of(this.#store);
    if (this.hasOthers(relationship)) discard(this.#store, relationship, "RelatedObjects", [this.#entity]);
    else sharing.detach(relationship);
    sharing.collect(membersOf(relationship));
  }
}

function overlap(a: Instance, b: Instance): boolean {
  if (nameOf(a) !== nameOf(b)) return false;
  const names = membersByName([a]);
  return membersOf(b).some((member) => names.has(nameOf(member)));
}
