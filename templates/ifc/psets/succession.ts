import { fingerprint } from "../../express/identity.js";
import { isAggregate, propertyOf, type Instance } from "../../model/instance.js";
import type { Tagged } from "../../values.js";
import { entitiesIn } from "./attributes.js";
import type { Write } from "./changes.js";
import { BOUNDS, contentOf, taggedIn } from "./content.js";
import type { Draft } from "./drafts.js";
import type { Measures } from "./measures.js";
import { itemFor } from "./typed-values.js";

/** The attributes that still hold when a property's value changes. A formula or an expression does not. */
export const LASTING = [
  ...["Description", "Specification", "UsageName", "Discrimination", "Quality", "Usage"],
  ...["Unit", "DefiningUnit", "DefinedUnit", "CurveInterpolation", "EnumerationReference"],
];

/** The attributes that a new value makes void, unless it gives them anew. */
export const OUTDATED = /* @__PURE__ */ ["Formula", "Expression"].concat(
  /* @__PURE__ */ BOUNDS.map(([, attribute]) => attribute),
);

/** The entity and the value attributes of a property after a write. */
export type Successor = Pick<Draft, "entity" | "values">;

/** Fits a draft to the property that it replaces or overrides, so that as much of that as possible can stay. */
export function successorOf(write: Write, measures: Measures): Successor {
  const { entity, values } = fitted(write, measures);
  if (write.draft.dropsUnit !== true) return { entity, values };
  return { entity, values: { ...values, [unitHolderIn(entity)]: undefined } };
}

/** The attribute through which a property of this entity has its unit. */
export function unitHolderIn(entity: string): "EnumerationReference" | "Unit" {
  return entity === "IfcPropertyEnumeratedValue" ? "EnumerationReference" : "Unit";
}

function fitted({ draft, previous, isOwn }: Write, measures: Measures): Successor {
  if (previous === undefined) return draft;
  const { kind } = contentOf(previous);
  const { NominalValue: single, EnumerationValues: chosen } = draft.values;
  const choices = (isAggregate(chosen) ? chosen : single === undefined ? [] : [single]) as readonly Tagged[];
  // Reading takes a single value and one chosen item for each other, so neither needs a new record.
  if (isOwn && kind === "single" && choices.length === 1)
    return { entity: previous.$type, values: { NominalValue: choices[0] } };
  if (kind === "enumerated" && (isOwn ? choices.length > 0 : chosen !== undefined))
    return { entity: previous.$type, values: enumerated(choices, previous, measures) };
  if (draft.template.kind === "quantity" && previous.$type !== draft.entity && !suits(previous, draft.template.type))
    return { entity: draft.entity, values: { ...draft.values, Unit: undefined } };
  return draft;
}

/** A rule demands that the values are in the enumeration referred to, with its very tags. */
function enumerated(choices: readonly Tagged[], previous: Instance, measures: Measures): Successor["values"] {
  const [enumeration] = entitiesIn(previous, "EnumerationReference");
  if (enumeration === undefined) return { EnumerationValues: choices };
  const known = taggedIn(enumeration, "EnumerationValues");
  const items = choices.map(
    (choice) =>
      known.find((item) => fingerprint(item) === fingerprint(choice)) ??
      known.find((item) => itemFor(measures.read(item, choice.$type), [choice.value]) !== undefined),
  );
  return items.includes(undefined)
    ? { EnumerationValues: choices, EnumerationReference: undefined }
    : { EnumerationValues: items };
}

/** A rule forbids a length the unit of an area, and so on. Counts and numbers may have any. */
function suits(quantity: Instance, measure: string): boolean {
  const [unit] = entitiesIn(quantity, "Unit");
  if (unit === undefined || measure === "IfcCountMeasure" || measure === "IfcNumericMeasure") return true;
  return propertyOf(unit, "UnitType") === measure.replace(/^Ifc(.*)Measure$/, "$1Unit").toUpperCase();
}
