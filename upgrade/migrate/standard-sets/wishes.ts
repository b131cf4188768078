import { isOf, membersOf, nameOf } from "../../../templates/ifc/psets/attributes.js";
import type { Measures } from "../../../templates/ifc/psets/measures.js";
import type { Instance } from "../../../templates/model/instance.js";
import { itemsOnlyIn, propertyIn, propertyNames, setIn, typeTextOf, type Place } from "../../properties/library.js";
import type { Succession } from "../../properties/succession.js";
import { appliesTo } from "./owners.js";
import { retypingOf, type Retyping } from "./retyping.js";

/** A property under another name, or with other values. */
export interface Revision extends Retyping {
  readonly property: Instance;
  readonly name: string;
}

export type Member = Instance | Revision;

/** What the newer release would have of one member of a set, whoever has that set. */
export interface Wish {
  readonly property: Instance;
  readonly place: Place;
  /** The property as it would be there. `undefined` where its value does not fit. */
  readonly member: Member | undefined;
}

/** Archicad and Revit give every Qto_…BaseQuantities this name, and the typed sets read it as such. */
const BASE_QUANTITIES = "BaseQuantities";

/** Finds the members that the newer release has elsewhere or in another type. It reads those of changed sets only. */
export class Wishes {
  readonly succession: Succession;
  readonly #measures: Measures;
  /** By standard set, and by the name of each property that changes. */
  readonly #places = new Map<string, ReadonlyMap<string, Place>>();
  readonly #members = new Map<string, Member | undefined>();
  readonly #baseQuantities: readonly string[];

  constructor(succession: Succession, measures: Measures) {
    this.succession = succession;
    this.#measures = measures;
    this.#baseQuantities = Object.keys(succession.after.templates).filter(
      (name) => name.endsWith(BASE_QUANTITIES) && this.#placesIn(name).size > 0,
    );
  }

  /** Whether the set is worth a look at its owners. */
  concern(set: Instance): boolean {
    const name = nameOf(set);
    const names = isBaseQuantities(set) ? this.#baseQuantities : [name];
    return this.newNameOf(set) !== undefined || names.some((each) => this.#changing(set, each).length > 0);
  }

  newNameOf(set: Instance): string | undefined {
    const name = this.#isStandard(set, nameOf(set)) ? this.succession.set(nameOf(set)) : undefined;
    return name === nameOf(set) ? undefined : name;
  }

  of(set: Instance, owner: Instance): Wish[] {
    const isFor = (name: string): boolean => {
      const template = setIn(this.succession.after, name);
      return template !== undefined && appliesTo(template, owner);
    };
    const name = isBaseQuantities(set) ? this.#baseQuantities.find(isFor) : nameOf(set);
    return (name === undefined ? [] : this.#changing(set, name)).map(([property, place]) => ({
      property,
      place: place.set === name ? { ...place, set: nameOf(set) } : place,
      member: this.#memberAt(place, property),
    }));
  }

  #changing(set: Instance, name: string): (readonly [Instance, Place])[] {
    const places = this.#isStandard(set, name) ? this.#placesIn(name) : undefined;
    if (!places?.size) return [];
    return membersOf(set).flatMap((member) => {
      const place = places.get(nameOf(member));
      return place === undefined ? [] : [[member, place] as const];
    });
  }

  #isStandard(set: Instance, name: string): boolean {
    const kind = isOf(set, "IfcElementQuantity") ? "quantities" : "properties";
    return this.succession.earlier.some((library) => setIn(library, name)?.kind === kind);
  }

  #placesIn(set: string): ReadonlyMap<string, Place> {
    const known = this.#places.get(set);
    if (known !== undefined) return known;
    const { succession } = this;
    const places = new Map<string, Place>();
    for (const library of succession.earlier) {
      for (const property of propertyNames(library, set)) {
        const place = succession.property({ set, property });
        const [old, current] = [propertyIn(library, { set, property }), place && propertyIn(succession.after, place)];
        if (!place || !old || !current) continue;
        const isRetyped = typeTextOf(old) !== typeTextOf(current) || itemsOnlyIn(old, current).length > 0;
        if (isRetyped || place.set !== set || place.property !== property) places.set(property, place);
      }
    }
    this.#places.set(set, places);
    return places;
  }

  /** The same object for all the sets that share the property and want the same of it. */
  #memberAt(place: Place, property: Instance): Member | undefined {
    const template = propertyIn(this.succession.after, place);
    const key = `${property.$id} ${place.property} ${JSON.stringify(template)}`;
    if (!this.#members.has(key)) {
      const retyping = template && retypingOf(property, place.property, template, this.#measures);
      const isRight = retyping && Object.keys(retyping.values).length === 0 && place.property === nameOf(property);
      this.#members.set(key, isRight ? property : retyping && { ...retyping, property, name: place.property });
    }
    return this.#members.get(key);
  }
}

function isBaseQuantities(set: Instance): boolean {
  return nameOf(set) === BASE_QUANTITIES && isOf(set, "IfcElementQuantity");
}
