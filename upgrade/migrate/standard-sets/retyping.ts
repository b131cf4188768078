import { entitiesIn } from "../../../templates/ifc/psets/attributes.js";
import { BOUNDS, contentOf, taggedIn, valuesOf } from "../../../templates/ifc/psets/content.js";
import type { Measures } from "../../../templates/ifc/psets/measures.js";
import type { PropertyTemplate } from "../../../templates/ifc/psets/templates.js";
import type { Tagged } from "../../../templates/index.js";
import { isAggregate, propertyOf, type Instance } from "../../../templates/model/instance.js";
import { isReferredTo } from "./owners.js";
import { retypedValue, type Demand } from "./values.js";

/** What a property must become to be read through a template. */
export interface Retyping {
  readonly entity: string;
  /** The attributes that change. None where it is right as it is. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The items of its IfcPropertyEnumeration, where they must change with its values. */
  readonly items?: readonly Tagged[];
}

const SINGLE = "IfcPropertySingleValue";

/** `undefined` where the property cannot be made to fit without a loss. `name` is the template's. */
export function retypingOf(
  property: Instance,
  name: string,
  template: PropertyTemplate,
  measures: Measures,
): Retyping | undefined {
  if (template.kind === "complex") return undefined;
  const content = contentOf(property);
  const unchanged = { entity: property.$type, values: {} };
  const fit = (value: Tagged, demand: Demand = template): Tagged | undefined =>
    retypedValue(value, demand, property, measures);
  const inPlace = (demands: readonly (readonly [attribute: string, demand: Demand])[]): Retyping | undefined => {
    const values: Record<string, unknown> = {};
    for (const [attribute, demand] of demands) {
      const before = taggedIn(property, attribute);
      const after = before.map((value) => fit(value, demand));
      if (after.includes(undefined)) return undefined;
      if (after.every((value, index) => value === before[index])) continue;
      values[attribute] = isAggregate(propertyOf(property, attribute)) ? Object.freeze(after) : after[0];
      // A duration names its own units.
      if (demand.type === "IfcDuration") values["Unit"] = undefined;
    }
    return { ...unchanged, values };
  };
  // Another entity takes another record, which what refers to this one would not follow.
  const recast = (entity: string, attribute: string): Retyping | undefined => {
    const [value, ...others] = valuesOf(content).map((each) => fit(each));
    return value && others.length === 0 && !isReferredTo(property)
      ? { entity, values: { [attribute]: value } }
      : undefined;
  };

  const isChoice = template.kind === "enumerated" || (template.kind === "single" && valuesOf(content).length <= 1);
  if (content.kind === "single" && isChoice) return inPlace([["NominalValue", template]]);
  if (content.kind === "enumerated" && isChoice)
    return withItems(property, inPlace([["EnumerationValues", template]]), fit);
  if (content.kind === "list" && template.kind === "single") return recast(SINGLE, "NominalValue");
  if (content.kind === "single" && template.kind === "bounded" && name.startsWith("SetPoint"))
    return recast("IfcPropertyBoundedValue", "SetPointValue");
  if (content.kind !== template.kind) return undefined;
  switch (template.kind) {
    case "list":
      return inPlace([["ListValues", template]]);
    case "bounded":
      return inPlace(BOUNDS.map(([, attribute]) => [attribute, template]));
    case "table":
      return inPlace([
        ["DefiningValues", template],
        ["DefinedValues", { type: template.definedType }],
      ]);
    case "reference":
      return entitiesIn(property, "PropertyReference").every(({ $kind }) => $kind.typeNames.has(template.type))
        ? unchanged
        : undefined;
    default:
      // A quantity's type is its entity.
      return valuesOf(content).every(({ $type }) => measures.areAlike($type, template.type)) ? unchanged : undefined;
  }
}

/** A rule wants the chosen values among the enumeration's, whose items all have one type. Those that are not standard stay. */
function withItems(
  property: Instance,
  retyping: Retyping | undefined,
  fit: (value: Tagged, demand?: Demand) => Tagged | undefined,
): Retyping | undefined {
  const [enumeration] = entitiesIn(property, "EnumerationReference");
  const [chosen] = (retyping?.values["EnumerationValues"] ?? []) as readonly Tagged[];
  if (retyping === undefined || enumeration === undefined || chosen === undefined) return retyping;
  const before = taggedIn(enumeration, "EnumerationValues");
  const items = before.flatMap((item) => fit(item) ?? fit(item, { type: chosen.$type }) ?? []);
  return new Set(items.map(({ value }) => value)).size === before.length ? { ...retyping, items } : undefined;
}
