import { describeValue } from "../../model/admit.js";
import { create } from "../../model/edit.js";
import type { Instance } from "../../model/instance.js";
import { add, discard } from "../../model/items.js";
import type { Store } from "../../model/store.js";
import { entitiesIn, isOf, membersAttribute, membersOf } from "./attributes.js";
import { createFrom } from "./copies.js";
import { overrides, ownLinks, RESOURCE_SETS } from "./links.js";
import { ownerHistoryFor, requireOwnerHistory } from "./owner-history.js";
import { DEFINITION, Relationships } from "./relationships.js";
import { replaceItem } from "./replace-item.js";
import { Sharing } from "./sharing.js";
import type { SetTemplate } from "./templates.js";
import { requireAmendable, requireRead } from "./unread.js";

const ABOUT_THE_SET = ["Name", "Description", "MethodOfMeasurement"];
const LISTED = "HasPropertySets";

/**
 * Gives one entity sets and takes them away, and leaves every other entity with what it has. A holder is what holds
 * properties: a set, or an overriding relationship. The checks throw at once what a change would throw half-way.
 */
export class Ties {
  readonly #store: Store;
  readonly #entity: Instance;
  readonly #relationships: Relationships;

  constructor(store: Store, entity: Instance) {
    this.#store = store;
    this.#entity = entity;
    this.#relationships = new Relationships(store, entity);
  }

  /** Whether a change to the holder would reach this entity alone. */
  isPrivate(holder: Instance): boolean {
    const ties = this.#tiesOf(holder);
    if (ties.some((tie) => this.#relationships.hasOthers(tie))) return false;
    return ties.includes(holder) || !Sharing.of(this.#store).isShared(holder, ties.length);
  }

  checkAttach(place: string): void {
    requireOwnerHistory(this.#entity, place);
    if (isOf(this.#entity, "IfcTypeObject")) requireAmendable(this.#store, this.#entity, LISTED);
  }

  attach(name: string, kind: SetTemplate["kind"], members: readonly Instance[]): void {
    const entity = this.#entity;
    const { catalog } = this.#store.binding;
    const resource = RESOURCE_SETS.find(({ subject, set }) => isOf(entity, subject) && catalog.entities.has(set));
    if (resource !== undefined) {
      const attribute = catalog.layout(resource.set).byName.has("Properties") ? "Properties" : "ExtendedProperties";
      create(this.#store, resource.set, { Name: name, [resource.attribute]: entity, [attribute]: members });
      return;
    }
    const set =
      kind === "quantities"
        ? this.#create("IfcElementQuantity", { Name: name, Quantities: members })
        : this.#create("IfcPropertySet", { Name: name, HasProperties: members });
    if (isOf(entity, "IfcTypeObject")) add(this.#store, entity, LISTED, [set]);
    else this.#relationships.relate(set);
  }

  checkCopy(holder: Instance, place: string): void {
    requireOwnerHistory(this.#entity, place);
    requireRead(holder, [...ABOUT_THE_SET, membersAttribute(holder)], place);
    this.#checkRedefine(holder, place);
  }

  /** Gives the entity a copy in the holder's place. The two have the same members. */
  copy(holder: Instance): Instance {
    if (overrides(holder)) return this.#relationships.own(holder);
    const copy = this.#copySet(holder, membersOf(holder));
    this.#replace(holder, copy);
    return copy;
  }

  checkRelease(holder: Instance, place: string): void {
    this.#checkRedefine(holder, place);
    for (const tie of this.#tiesOf(holder)) {
      const isOverride = overrides(tie);
      const stays = tie === this.#entity || this.#relationships.hasOthers(tie);
      const hasFurtherSets = entitiesIn(tie, DEFINITION).length > 1;
      if (isOverride || (stays && hasFurtherSets)) requireOwnerHistory(this.#entity, place);
      const unread = stays || hasFurtherSets ? undefined : Sharing.of(this.#store).unreadReferrer(tie);
      if (unread !== undefined) throw new Error(`${place}: ${describeValue(tie)} cannot go, as ${unread} refers to it`);
    }
  }

  /** Takes the holder from the entity, and out of the model if nothing else has it. */
  release(holder: Instance): void {
    if (overrides(holder)) {
      this.#relationships.stopOverriding(holder);
      return;
    }
    // Overriding properties need a set to override, so they become its members too.
    const overriding = this.#tiesOf(holder).filter(overrides).flatMap(membersOf);
    this.#replace(holder, overriding.length === 0 ? undefined : this.#copySet(holder, overriding));
  }

  #checkRedefine(holder: Instance, place: string): void {
    for (const tie of this.#tiesOf(holder)) {
      if (tie === this.#entity) requireAmendable(this.#store, tie, LISTED);
      else if (isOf(tie, "IfcRelDefinesByProperties")) this.#relationships.check(tie, place);
    }
  }

  #replace(set: Instance, successor: Instance | undefined): void {
    const store = this.#store;
    // From the last, because a change to one relationship can move the sets of later ones.
    for (const tie of this.#tiesOf(set).reverse()) {
      if (tie === set) Sharing.of(store).detach(set);
      else if (tie !== this.#entity) {
        const sets = entitiesIn(tie, DEFINITION).flatMap((each) => (each === set ? (successor ?? []) : each));
        this.#relationships.redefine(tie, sets);
      } else if (successor === undefined) discard(store, tie, LISTED, [set]);
      else replaceItem(store, tie, LISTED, set, successor);
    }
    Sharing.of(store).collect([...membersOf(set), set]);
  }

  #tiesOf(holder: Instance): Instance[] {
    const links = ownLinks(this.#entity).filter(({ set, tie }) => set === holder || tie === holder);
    return [...new Set(links.map(({ tie }) => tie))];
  }

  #copySet(set: Instance, members: readonly Instance[]): Instance {
    return this.#create(set.$type, { [membersAttribute(set) ?? ""]: members }, set);
  }

  #create(entity: string, values: object, original?: Instance): Instance {
    return createFrom(this.#store, original, ABOUT_THE_SET, entity, {
      OwnerHistory: ownerHistoryFor(this.#entity),
      ...values,
    });
  }
}
