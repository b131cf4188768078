import { isAggregate, isTagged, propertyOf, type Instance } from "../../model/instance.js";
import type { Tagged } from "../../values.js";
import { entitiesIn, membersAttribute } from "./attributes.js";
import type { BoundedValue, TableValue } from "./shapes.js";
import { QUANTITIES } from "./templates.js";

/** What a property or quantity holds, with the measure types that the file gives. */
export type Content =
  | { readonly kind: "single" | "enumerated" | "list" | "quantity"; readonly values: readonly Tagged[] }
  | ({ readonly kind: "bounded" } & BoundedValue<Tagged>)
  | ({ readonly kind: "table" } & TableValue<Tagged, Tagged>)
  | { readonly kind: "reference"; readonly target: Instance | undefined }
  | { readonly kind: "complex" | "unknown" };

export const BOUNDS = [
  ["lower", "LowerBoundValue"],
  ["upper", "UpperBoundValue"],
  ["setPoint", "SetPointValue"],
] as const;

export function taggedIn(instance: Instance, attribute: string): Tagged[] {
  const value = propertyOf(instance, attribute);
  return (isAggregate(value) ? value : [value]).filter(isTagged);
}

export function contentOf(property: Instance): Content {
  const values = (attribute: string): Tagged[] => taggedIn(property, attribute);
  switch (property.$type) {
    case "IfcPropertySingleValue":
      return { kind: "single", values: values("NominalValue") };
    case "IfcPropertyEnumeratedValue":
      return { kind: "enumerated", values: values("EnumerationValues") };
    case "IfcPropertyListValue":
      return { kind: "list", values: values("ListValues") };
    case "IfcPropertyBoundedValue":
      return { kind: "bounded", ...Object.fromEntries(BOUNDS.map(([key, name]) => [key, values(name)[0]])) };
    case "IfcPropertyTableValue":
      return { kind: "table", defining: values("DefiningValues"), defined: values("DefinedValues") };
    case "IfcPropertyReferenceValue":
      return { kind: "reference", target: entitiesIn(property, "PropertyReference")[0] };
    default:
      return membersAttribute(property) === undefined ? quantityContent(property) : { kind: "complex" };
  }
}

function quantityContent(quantity: Instance): Content {
  for (const [measure, word] of Object.entries(QUANTITIES)) {
    if (quantity.$type !== `IfcQuantity${word}`) continue;
    const value = propertyOf(quantity, `${word}Value`);
    return { kind: "quantity", values: value === undefined ? [] : [{ $type: measure, value }] };
  }
  return { kind: "unknown" };
}

/** Every value that it holds itself. */
export function valuesOf(content: Content): readonly Tagged[] {
  if (content.kind === "bounded") return BOUNDS.flatMap(([key]) => content[key] ?? []);
  if (content.kind === "table") return [...content.defined, ...content.defining];
  return "values" in content ? content.values : [];
}

/** The bounds that are there, converted. `undefined` if there is none, or if one cannot be converted. */
export function mapBounds<Value>(
  bounds: BoundedValue<Tagged>,
  convert: (bound: Tagged) => Value | undefined,
): BoundedValue<Value> | undefined {
  const entries = BOUNDS.flatMap(([key]) => {
    const bound = bounds[key];
    return bound === undefined ? [] : [[key, convert(bound)] as const];
  });
  return entries.length > 0 && entries.every(([, value]) => value !== undefined)
    ? Object.fromEntries(entries)
    : undefined;
}
