import { fingerprint } from "../../express/identity.js";
import { admit, describeValue } from "../../model/admit.js";
import { isAggregate, isFields } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { entryOf } from "../../validate/rule-set.js";
import type { Tagged } from "../../values.js";
import { BOUNDS } from "./content.js";
import type { Measures } from "./measures.js";
import { isSameValue, withItems } from "./given-values.js";
import { QUANTITIES, type PropertyTemplate, type PropertyTemplates, type SetTemplate } from "./templates.js";

/** A property whose value is checked, so that creating it cannot fail. */
export interface Draft {
  readonly entity: string;
  readonly template: PropertyTemplate;
  /** The attributes that hold its value. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The unit of the property that it replaces or overrides does not hold for these values. */
  readonly dropsUnit?: boolean;
  /** Of a complex one. */
  readonly members?: { readonly attribute: string; readonly drafts: Drafts };
}

/** By name. `undefined` is a property to remove. */
export type Drafts = ReadonlyMap<string, Draft | undefined>;

type Fields = Readonly<Record<string, unknown>>;

/** Checks a caller's values against their templates, and changes nothing. */
export class Drafter {
  readonly #store: Store;
  readonly #measures: Measures;
  readonly #kind: SetTemplate["kind"];

  constructor(store: Store, measures: Measures, kind: SetTemplate["kind"]) {
    this.#store = store;
    this.#measures = measures;
    this.#kind = kind;
  }

  /** `present` is what reading gives now. A value that is the same there needs no draft. */
  drafts(given: unknown, present: unknown, templates: PropertyTemplates, place: string): Drafts {
    const drafts = new Map<string, Draft | undefined>();
    for (const [name, value] of Object.entries(fieldsOf(given, place))) {
      const template = entryOf(templates, name);
      if (template === undefined) throw new TypeError(`${place} has no property ${JSON.stringify(name)}`);
      const before = isFields(present) ? entryOf(present, name) : undefined;
      const meant = withItems(value, template);
      if (meant === undefined) drafts.set(name, undefined);
      else if (!isSameValue(meant, before, template))
        drafts.set(name, this.#draft(meant, before, template, `${place}.${name}`));
    }
    return drafts;
  }

  #draft(value: unknown, present: unknown, template: PropertyTemplate, place: string): Draft {
    const draft = (entity: string, values: Fields): Draft => ({ entity, template, values });
    switch (template.kind) {
      case "single":
        return draft("IfcPropertySingleValue", { NominalValue: this.#one(value, template.type, place) });
      case "list":
        return draft("IfcPropertyListValue", { ListValues: this.#many(value, template.type, place) });
      case "enumerated": {
        const chosen = this.#many(value, template.type, place);
        const items: readonly unknown[] | undefined = template.items;
        const stray = chosen.find((item) => items?.includes(item.value) === false);
        if (stray === undefined) return draft("IfcPropertyEnumeratedValue", { EnumerationValues: chosen });
        throw new RangeError(`${place}: ${describeValue(stray.value)} is not one of ${JSON.stringify(items)}`);
      }
      case "bounded":
        return draft("IfcPropertyBoundedValue", this.#bounds(value, template.type, place));
      case "table":
        return draft("IfcPropertyTableValue", this.#table(value, template.type, template.definedType, place));
      case "reference": {
        const type = this.#store.binding.catalog.valueType(template.type);
        return draft("IfcPropertyReferenceValue", { PropertyReference: admit(value, type, this.#store, place) });
      }
      case "quantity": {
        const word = QUANTITIES[template.type] ?? "";
        const amount = this.#one(value, template.type, place).value;
        if (word !== "Number" && Number(amount) < 0) throw new RangeError(`${place}: a quantity cannot be negative`);
        return draft(`IfcQuantity${word}`, { [`${word}Value`]: amount });
      }
      case "complex": {
        const drafts = this.drafts(value, present, template.properties, place);
        if (Object.keys(fieldsOf(value, place)).length === 0) throw emptyValue(place);
        const [entity, usage, attribute] =
          this.#kind === "quantities"
            ? ["IfcPhysicalComplexQuantity", "Discrimination", "HasQuantities"]
            : ["IfcComplexProperty", "UsageName", "HasProperties"];
        return { ...draft(entity, { [usage]: template.usage ?? "" }), members: { attribute, drafts } };
      }
    }
  }

  #one(value: unknown, type: string, place: string): Tagged {
    return this.#measures.write(value, type, this.#store, place);
  }

  #many(values: unknown, type: string, place: string): Tagged[] {
    if (!isAggregate(values)) throw new TypeError(`${place}: expected an array, got ${describeValue(values)}`);
    const tagged = Array.from(values, (value, index) => this.#one(value, type, `${place}[${index}]`));
    requireAlike(tagged, place);
    return tagged;
  }

  #bounds(given: unknown, type: string, place: string): Fields {
    const { byName } = this.#store.binding.catalog.layout("IfcPropertyBoundedValue");
    const bounds = Object.entries(fieldsOf(given, place)).flatMap(([key, value]) => {
      if (value === undefined) return [];
      const attribute = BOUNDS.find(([each, name]) => each === key && byName.has(name))?.[1];
      if (attribute !== undefined) return [[attribute, this.#one(value, type, `${place}.${key}`)] as const];
      throw new TypeError(`${place}: a bounded value of this release has no ${JSON.stringify(key)}`);
    });
    requireAlike(
      bounds.map(([, bound]) => bound),
      place,
    );
    const attributes = Object.fromEntries(bounds);
    const [lower, upper] = [attributes["LowerBoundValue"]?.value, attributes["UpperBoundValue"]?.value];
    if (typeof lower === "number" && typeof upper === "number" && lower > upper)
      throw new RangeError(`${place}: the lower bound ${lower} is above the upper bound ${upper}`);
    return attributes;
  }

  #table(given: unknown, definingType: string, definedType: string, place: string): Fields {
    const columns = fieldsOf(given, place);
    const defining = this.#many(columns["defining"], definingType, `${place}.defining`);
    const defined = this.#many(columns["defined"], definedType, `${place}.defined`);
    if (defining.length !== defined.length)
      throw new RangeError(
        `${place}: there are ${defining.length} defining values, but ${defined.length} defined ones`,
      );
    if (new Set(defining.map(fingerprint)).size < defining.length)
      throw new RangeError(`${place}: the defining values must differ`);
    return { DefiningValues: defining, DefinedValues: defined };
  }
}

export function fieldsOf(value: unknown, place: string): Fields {
  if (isFields(value)) return value;
  throw new TypeError(`${place}: expected an object, got ${describeValue(value)}`);
}

function requireAlike([first, ...others]: readonly Tagged[], place: string): void {
  if (first === undefined) throw emptyValue(place);
  if (others.some(({ $type }) => $type !== first.$type)) throw new TypeError(`${place}: the values differ in type`);
}

function emptyValue(place: string): RangeError {
  return new RangeError(`${place}: the value is empty; to remove the property, give undefined`);
}
