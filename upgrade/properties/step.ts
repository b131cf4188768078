import type { SetTemplate } from "../../templates/ifc/psets/templates.js";
import { Pairs } from "../diff/pairs.js";
import { covers, propertyIn, propertyNames, setIn, subjectsOf, type Library, type Place } from "./library.js";
import { holdAlike, isRespelling, extraWords } from "./likeness.js";
import { isRenamedProperty, renamedSet } from "./renames.js";

/** Where the sets and properties of one release are in a neighbouring one. It answers only where one answer is clear. */
export class Step {
  readonly #before: Library;
  readonly #after: Library;
  readonly #sets = new Map<string, string | undefined>();
  readonly #properties = new Map<string, Pairs<string>>();

  constructor(before: Library, after: Library) {
    this.#before = before;
    this.#after = after;
  }

  /** A set that neither release has keeps its name. */
  set(name: string): string | undefined {
    const template = setIn(this.#before, name);
    if (template === undefined || setIn(this.#after, name) !== undefined) return name;
    if (!this.#sets.has(name)) this.#sets.set(name, this.#renamedSet(name, template));
    return this.#sets.get(name);
  }

  /** So does a property. */
  property(place: Place): Place | undefined {
    if (propertyIn(this.#before, place) === undefined) return place;
    const set = this.set(place.set);
    const property = set && this.#propertiesOf(place.set, set).forward.get(place.property);
    return set && property ? { set, property } : this.#moved(place);
  }

  /** The new set for the same things that has most of its properties, and more than half. */
  #renamedSet(name: string, template: SetTemplate): string | undefined {
    const known = renamedSet(name).find((each) => setIn(this.#after, each));
    if (known !== undefined) return known;
    const { catalog, templates } = this.#after;
    const subjects = subjectsOf(template, catalog);
    const names = Object.keys(template.properties);
    const candidates = Object.entries(templates).flatMap(([set, { kind, applicableTo }]) => {
      if (kind !== template.kind || setIn(this.#before, set)) return [];
      if (!applicableTo.some((a) => subjects.some((b) => covers(catalog, a, b) || covers(catalog, b, a)))) return [];
      const theirs = propertyNames(this.#after, set);
      const shared = names.filter((a) => theirs.some((b) => isRespelling(a, b))).length;
      return shared > names.length / 2 ? { set, shared } : [];
    });
    const most = Math.max(...candidates.map(({ shared }) => shared));
    return only(candidates.filter(({ shared }) => shared === most))?.set;
  }

  /** Pairs a set's properties with those of its successor: by name, then by the table, then by ever less likeness. */
  #propertiesOf(oldSet: string, set: string): Pairs<string> {
    const known = this.#properties.get(oldSet);
    if (known !== undefined) return known;
    const isLike = (words: number) => (a: string, b: string) =>
      extraWords(a, b) === words && this.#holdAlike({ set: oldSet, property: a }, { set, property: b });
    const pairs = new Pairs(propertyNames(this.#before, oldSet), propertyNames(this.#after, set), (name) => name);
    const isKnown = (a: string, b: string): boolean => isRenamedProperty(set, a, b);
    for (const accepts of [isKnown, isRespelling, ...[1, 2, 3].map(isLike)]) pairs.match([() => "", () => ""], accepts);
    this.#properties.set(oldSet, pairs);
    return pairs;
  }

  /** The one other set for the same things that has gained a property of this name and sort. */
  #moved(place: Place): Place | undefined {
    const { catalog, templates } = this.#after;
    const source = setIn(this.#before, place.set);
    const [subject] = source === undefined ? [] : subjectsOf(source, catalog);
    // Nearly every set has a Reference, and each means its own.
    if (subject === undefined || place.property === "Reference") return undefined;
    const targets = Object.entries(templates).flatMap(([set, { applicableTo }]) => {
      const target = { set, property: place.property };
      if (!this.#holdAlike(place, target) || propertyIn(this.#before, target)) return [];
      return applicableTo.some((wide) => covers(catalog, wide, subject)) ? target : [];
    });
    return only(targets);
  }

  #holdAlike(old: Place, current: Place): boolean {
    const [a, b] = [propertyIn(this.#before, old), propertyIn(this.#after, current)];
    return a !== undefined && b !== undefined && holdAlike(a, b, this.#after.catalog);
  }
}

function only<Item>(items: readonly Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
