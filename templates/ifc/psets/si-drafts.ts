import { isAggregate, isTagged, type Instance } from "../../model/instance.js";
import type { Store } from "../../model/store.js";
import type { Tagged } from "../../values.js";
import type { Conversion } from "../units/index.js";
import { entitiesIn } from "./attributes.js";
import type { Write } from "./changes.js";
import { contentOf, taggedIn, valuesOf } from "./content.js";
import type { Draft } from "./drafts.js";
import type { Measures } from "./measures.js";
import { conversionIn, type UnitAttribute } from "./si-content.js";
import { successorOf, unitHolderIn } from "./succession.js";
import { hasItems } from "./templates.js";

const TABLE_UNITS: Readonly<Record<string, UnitAttribute>> = {
  DefiningValues: "DefiningUnit",
  DefinedValues: "DefinedUnit",
};

/** A draft whose values are in SI, with those values in the unit that the property will have after the write. */
export function draftFromSI(store: Store, measures: Measures, write: Write, place: string): Draft {
  const { draft, previous } = write;
  if (hasItems(draft.template)) return draft;
  const inUnitOf = (property: Instance | undefined): Draft => converted(store, measures, draft, property, place);
  if (previous === undefined) return inUnitOf(undefined);
  const { entity, values } = successorOf(write, measures);
  const holder = unitHolderIn(entity);
  if (holder === "Unit") {
    const keepsUnit = !(holder in values) && unitHolderIn(previous.$type) === holder;
    return inUnitOf(keepsUnit ? previous : undefined);
  }
  if (previous.$type !== entity || draft.dropsUnit === true) return inUnitOf(undefined);
  // An enumeration stays, and with it the unit, only if it has the converted values.
  const chosen = inUnitOf(previous);
  const isListed = !(holder in successorOf({ ...write, draft: chosen }, measures).values);
  return isListed ? chosen : { ...inUnitOf(undefined), dropsUnit: true };
}

function converted(store: Store, measures: Measures, draft: Draft, source: Instance | undefined, place: string): Draft {
  const stored = source === undefined ? [] : numbersIn(source);
  const storedBySI = new Map<Conversion, Map<number, number>>();
  const fromSI = (tagged: Tagged, attribute: string): Tagged => {
    const { $type, value } = tagged;
    if (typeof value !== "number") return tagged;
    const conversion = conversionIn(store, $type, source, TABLE_UNITS[attribute] ?? "Unit");
    if (conversion === undefined) return tagged;
    // There and back can lose the last digit, which would change the items of a list that were meant to stay.
    const bySI = storedBySI.get(conversion) ?? new Map(stored.map((each) => [conversion.toSI(each), each]));
    storedBySI.set(conversion, bySI);
    return measures.write(bySI.get(value) ?? conversion.fromSI(value), $type, store, place);
  };
  const { template } = draft;
  const convert = (value: unknown, attribute: string): unknown => {
    if (template.kind === "quantity") return fromSI({ $type: template.type, value }, attribute).value;
    if (isAggregate(value)) return value.map((item) => convert(item, attribute));
    return isTagged(value) ? fromSI(value, attribute) : value;
  };
  const values = Object.entries(draft.values).map(([name, value]) => [name, convert(value, name)] as const);
  return { ...draft, values: Object.fromEntries(values) };
}

/** The numbers that the property holds, and those that its enumeration offers. */
function numbersIn(property: Instance): number[] {
  const items = entitiesIn(property, "EnumerationReference").flatMap((each) => taggedIn(each, "EnumerationValues"));
  return [...valuesOf(contentOf(property)), ...items]
    .map(({ value }) => value)
    .filter((value): value is number => typeof value === "number");
}
