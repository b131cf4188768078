import { describeValue } from "../../model/admit.js";
import { assign, create, storedMember } from "../../model/edit.js";
import { GrowingList } from "../../model/growing-list.js";
import { propertyOf, type Instance } from "../../model/instance.js";
import { add, discard } from "../../model/items.js";
import type { Store } from "../../model/store.js";
import { entitiesIn, isOf, membersOf } from "./attributes.js";
import { overrides, RESOURCE_SETS, type Link } from "./links.js";
import { Sharing } from "./sharing.js";
import type { SetTemplate } from "./templates.js";

/** Gives one entity sets and takes them away, and leaves every other entity with what it has. */
export class Ties {
  readonly #store: Store;
  readonly #entity: Instance;

  constructor(store: Store, entity: Instance) {
    this.#store = store;
    this.#entity = entity;
  }

  /** Whether a change to the link's set would reach this entity alone, and would not be overridden. */
  isPrivate({ set, tie }: Link): boolean {
    return !overrides(tie) && !this.#hasOthers(tie) && !Sharing.of(this.#store).isShared(set);
  }

  /** Throws now what `attach` or `release` would throw half-way. */
  check(links: readonly Link[], place: string): void {
    if (this.#ownerHistory() === undefined && this.#entity.$kind.layout.byName.get("OwnerHistory")?.optional === false)
      throw new Error(`${place}: a new set needs an IfcOwnerHistory in this release, and the model has none`);
    for (const { tie } of links) {
      const unread = tie === this.#entity ? undefined : Sharing.of(this.#store).unreadReferrer(tie);
      if (unread !== undefined) throw new Error(`${place}: ${describeValue(tie)} cannot go, as ${unread} refers to it`);
    }
  }

  /** Adds a set, which takes its description from `former`. */
  attach(name: string, kind: SetTemplate["kind"], members: readonly Instance[], former: Instance | undefined): void {
    const entity = this.#entity;
    const kept = (attribute: string): object => ({ [attribute]: former && propertyOf(former, attribute) });
    const common = { Name: name, ...kept("Description") };
    const { catalog } = this.#store.binding;
    const resource = RESOURCE_SETS.find(({ subject, set }) => isOf(entity, subject) && catalog.entities.has(set));
    if (resource !== undefined) {
      const attribute = catalog.layout(resource.set).byName.has("Properties") ? "Properties" : "ExtendedProperties";
      create(this.#store, resource.set, { ...common, [resource.attribute]: entity, [attribute]: members });
      return;
    }
    const set =
      kind === "quantities"
        ? this.#create("IfcElementQuantity", { ...common, ...kept("MethodOfMeasurement"), Quantities: members })
        : this.#create("IfcPropertySet", { ...common, HasProperties: members });
    if (isOf(entity, "IfcTypeObject")) add(this.#store, entity, "HasPropertySets", [set]);
    else this.#relate(set);
  }

  /** Takes the links' sets from the entity, and out of the model if nothing else has them. */
  release(links: readonly Link[]): void {
    if (links.length === 0) return;
    const sets = new Set(links.map(({ set }) => set));
    const ties = new Set(links.map(({ tie }) => tie));
    const members = [...ties].flatMap(membersOf);
    for (const tie of ties) {
      if (tie === this.#entity) discard(this.#store, tie, "HasPropertySets", [...sets]);
      else if (sets.has(tie)) Sharing.of(this.#store).detach(tie);
      else this.#leave(tie, sets);
    }
    Sharing.of(this.#store).collect([...members, ...sets]);
  }

  /** A relationship may bring further sets, in an IfcPropertySetDefinitionSet. The entity keeps those. */
  #leave(relationship: Instance, sets: ReadonlySet<Instance>): void {
    const others = entitiesIn(relationship, "RelatingPropertyDefinition").filter((set) => !sets.has(set));
    const rest = others.length === 0 ? undefined : { $type: "IfcPropertySetDefinitionSet", value: others };
    if (this.#hasOthers(relationship)) {
      discard(this.#store, relationship, "RelatedObjects", [this.#entity]);
      if (rest !== undefined) this.#relate(rest);
    } else if (rest === undefined) Sharing.of(this.#store).detach(relationship);
    else assign(relationship, storedMember(relationship.$kind.layout, "RelatingPropertyDefinition", ""), rest);
  }

  /** Asks the list, because reading the attribute after each change would make an array of all that are left. */
  #hasOthers(tie: Instance): boolean {
    const position = tie.$kind.layout.byName.get("RelatedObjects")?.position;
    const list = position === undefined ? undefined : GrowingList.open(tie, position);
    return list !== undefined && list.size > list.count(this.#entity);
  }

  #relate(definition: unknown): void {
    this.#create("IfcRelDefinesByProperties", {
      RelatedObjects: [this.#entity],
      RelatingPropertyDefinition: definition,
    });
  }

  #create(entity: string, values: object): Instance {
    return create(this.#store, entity, { OwnerHistory: this.#ownerHistory(), ...values });
  }

  #ownerHistory(): Instance | undefined {
    const [own] = entitiesIn(this.#entity, "OwnerHistory");
    const isRequired = this.#entity.$kind.layout.byName.get("OwnerHistory")?.optional === false;
    return own ?? (isRequired ? this.#store.all("IfcOwnerHistory")[0] : undefined);
  }
}
