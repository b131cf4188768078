import { binding as ifc2x3 } from "../../generated/ifc2x3/binding.js";
import { templates as ifc2x3Sets } from "../../generated/ifc2x3/psets.js";
import { binding as ifc4 } from "../../generated/ifc4/binding.js";
import { templates as ifc4Sets } from "../../generated/ifc4/psets.js";
import { binding as ifc4x3 } from "../../generated/ifc4x3/binding.js";
import { templates as ifc4x3Sets } from "../../generated/ifc4x3/psets.js";
import { RELEASE_NAMES, type Release } from "../../templates/ifc/schema-names.js";
import { propertyIn, setIn, type Library, type Place } from "./library.js";
import { Step } from "./step.js";

/** Imported outright, because `migrate` is synchronous. */
const LIBRARIES: Readonly<Record<Release, Library>> = {
  ifc2x3: { templates: ifc2x3Sets, catalog: ifc2x3.catalog },
  ifc4: { templates: ifc4Sets, catalog: ifc4.catalog },
  ifc4x3: { templates: ifc4x3Sets, catalog: ifc4x3.catalog },
};

/** What becomes of the standard sets on the way from one release to another, up or down. */
export class Succession {
  readonly before: Library;
  readonly after: Library;
  /** Those of the first release, and of the ones on the way. */
  readonly earlier: readonly Library[];
  readonly #steps: readonly Step[];

  constructor(from: Release, to: Release) {
    const [first, last] = [RELEASE_NAMES.indexOf(from), RELEASE_NAMES.indexOf(to)];
    const releases =
      first < last ? RELEASE_NAMES.slice(first, last) : RELEASE_NAMES.slice(last + 1, first + 1).reverse();
    this.before = LIBRARIES[from];
    this.after = LIBRARIES[to];
    this.earlier = releases.map((release) => LIBRARIES[release]);
    this.#steps = this.earlier.map((library, index) => new Step(library, this.earlier[index + 1] ?? this.after));
  }

  /** The set's name in the second release, if that has it. */
  set(name: string): string | undefined {
    if (setIn(this.after, name)) return name;
    const last = this.#steps.reduce((current, step) => step.set(current) ?? current, name);
    return setIn(this.after, last) && last;
  }

  /** The property's one place in the second release, if it has one. */
  property(place: Place): Place | undefined {
    if (propertyIn(this.after, place)) return place;
    const last = this.#steps.reduce((current, step) => step.property(current) ?? current, place);
    return propertyIn(this.after, last) && last;
  }
}
