import type { Entity, Tagged } from "../../../../templates/index.js";
import { Instance, isTagged } from "../../../../templates/model/instance.js";
import type { Draft, Place, TypeMapping } from "../../mappings.js";
import type { Old, Rows } from "./rows.js";

// IfcCountMeasure became an INTEGER. A count with a fraction is never rounded: it becomes a plain number.

export const counts: Rows = { IfcQuantityCount: { convert: fractionalQuantity } };

export const countTypes: Readonly<Record<string, TypeMapping>> = { IfcCountMeasure: fractionalCount };

function fractionalQuantity({ CountValue }: Old<"IfcQuantityCount">, draft: Draft): void {
  if (CountValue === undefined || Number.isInteger(CountValue)) return;
  draft.become("IfcQuantityNumber");
  draft.take("CountValue", `a count must be whole, so ${CountValue} moved to NumberValue`);
  draft.fill("NumberValue", CountValue, "the former CountValue");
}

function fractionalCount(count: Tagged, place: Place): Tagged {
  if (!place.takes("IfcNumericMeasure") || (Number.isInteger(count.value) && !hasFraction(place.draft.source)))
    return count;
  const cause = Number.isInteger(count.value) ? "it stands beside a count with a fraction" : "a count must be whole";
  place.note("converted", `${cause}, so ${String(count.value)} became an IfcNumericMeasure`);
  return { $type: "IfcNumericMeasure", value: count.value };
}

/** The attributes whose values the rules want to be of one type. */
const SIBLINGS = [
  "ListValues",
  "EnumerationValues",
  "DefiningValues",
  "DefinedValues",
  "UpperBoundValue",
  "LowerBoundValue",
  "SetPointValue",
];

const verdicts = new WeakMap<Entity, boolean>();

function hasFraction(source: Entity): boolean {
  let verdict = verdicts.get(source);
  if (verdict === undefined) {
    const values = SIBLINGS.flatMap((name): unknown => Reflect.get(source, name));
    // A chosen value must be one of its enumeration's, in type as well.
    const enumeration: unknown = Reflect.get(source, "EnumerationReference");
    verdict =
      values.some((item) => isTagged(item) && item.$type === "IfcCountMeasure" && !Number.isInteger(item.value)) ||
      (enumeration instanceof Instance && hasFraction(enumeration));
    verdicts.set(source, verdict);
  }
  return verdict;
}
