import { fingerprint } from "../../express/identity.js";
import { assign, create } from "../../model/edit.js";
import { isAggregate, propertyOf, type Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import { entitiesIn, membersByName } from "./attributes.js";
import { copyMembers } from "./copies.js";
import type { Draft } from "./drafts.js";
import type { Measures } from "./measures.js";
import { typedValue } from "./typed-values.js";

const ABOUT_THE_PROPERTY = ["Description", "Specification", "UsageName", "Quality", "Usage"];
const ABOUT_ITS_MEASURE = ["Unit", "DefiningUnit", "DefinedUnit", "CurveInterpolation"];

/** Turns drafts into properties. Each takes over what still holds of the property that it replaces or overrides. */
export class PropertyWriter {
  readonly #store: Store;
  readonly #measures: Measures;

  constructor(store: Store, measures: Measures) {
    this.#store = store;
    this.#measures = measures;
  }

  create(name: string, draft: Draft, previous: Instance | undefined): Instance {
    return create(this.#store, draft.entity, this.#attributes(name, draft, previous));
  }

  /** For a property of the draft's entity. It keeps its id, and with that its constraints and classifications. */
  overwrite(name: string, draft: Draft, property: Instance): void {
    const attributes = this.#attributes(name, draft, property);
    for (const slot of property.$kind.layout.slots) {
      const value = attributes[slot.name];
      if (value !== propertyOf(property, slot.name)) assign(property, slot, value);
    }
  }

  #attributes(name: string, draft: Draft, previous: Instance | undefined): Record<string, unknown> {
    const attributes = { ...(previous && this.#lasting(previous, draft)), ...draft.values, Name: name };
    if (draft.members === undefined) return attributes;
    const before = membersByName(previous === undefined ? [] : [previous]);
    const { attribute, drafts } = draft.members;
    const kept = [...before].flatMap(([each, member]) => (drafts.has(each) ? [] : [member]));
    const given = [...drafts].flatMap(([each, member]) =>
      member === undefined ? [] : [this.create(each, member, before.get(each))],
    );
    return { ...attributes, [attribute]: [...copyMembers(this.#store, kept), ...given] };
  }

  /** A unit lasts if the caller could read the old value, for the new one is then meant in that unit too. */
  #lasting(previous: Instance, draft: Draft): Record<string, unknown> {
    const isSameMeasure = typedValue(previous, draft.template, this.#measures) !== undefined;
    const { byName } = this.#store.binding.catalog.layout(draft.entity);
    const names = [
      ...ABOUT_THE_PROPERTY,
      ...(isSameMeasure ? ABOUT_ITS_MEASURE : []),
      ...(staysInEnumeration(previous, draft) ? ["EnumerationReference"] : []),
    ];
    return Object.fromEntries(
      names.filter((name) => byName.has(name)).map((name) => [name, propertyOf(previous, name)]),
    );
  }
}

function staysInEnumeration(previous: Instance, { values }: Draft): boolean {
  const [enumeration] = entitiesIn(previous, "EnumerationReference");
  const [items, chosen] = [enumeration && propertyOf(enumeration, "EnumerationValues"), values["EnumerationValues"]];
  if (!isAggregate(items) || !isAggregate(chosen)) return false;
  const known = new Set(items.map(fingerprint));
  return chosen.every((item) => known.has(fingerprint(item)));
}
