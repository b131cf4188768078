import type { Entity, Tagged } from "../../../../templates/index.js";
import { isAggregate, isTagged } from "../../../../templates/model/instance.js";
import { onlyWhere } from "../../guards.js";
import type { Draft, EntityMapping, TypeMapping, Value } from "../../mappings.js";
import { memoize } from "../memoize.js";
import type { Old, Rows } from "./rows.js";

// IFC4 limits the length of a label. A longer one becomes a text, and so do those that must be of its type.

const MAX_LABEL_LENGTH = 255;

const isLong = (text: unknown): boolean => String(text).length > MAX_LABEL_LENGTH;

const textIfLong = onlyWhere(isLong, (label, place) => {
  if (!place.takes("IfcText") || !place.takes(label.$type)) return label;
  place.note("converted", `an ${label.$type} holds ${MAX_LABEL_LENGTH} characters at most, so it became an IfcText`);
  return { $type: "IfcText", value: label.value };
});

export const textTypes: Readonly<Record<string, TypeMapping>> = { IfcIdentifier: textIfLong, IfcLabel: textIfLong };

export const longLabels: Rows = {
  IfcPropertyBoundedValue: alike(["UpperBoundValue", "LowerBoundValue"]),
  IfcPropertyEnumeratedValue: { convert: followEnumeration },
  IfcPropertyEnumeration: alike(["EnumerationValues"]),
  IfcPropertyListValue: alike(["ListValues"]),
  IfcPropertyTableValue: alike(["DefiningValues"], ["DefinedValues"]),
};

function isLabel(value: unknown): value is Tagged {
  return isTagged(value) && Object.hasOwn(textTypes, value.$type);
}

function hasLongLabel(source: Entity, attributes: readonly string[]): boolean {
  const values = attributes.flatMap((name): unknown => Reflect.get(source, name));
  return values.some((value) => isLabel(value) && isLong(value.value));
}

/** Each group names attributes whose values the rules want to be of one type. */
function alike(...groups: readonly string[][]): EntityMapping {
  const convert = (source: Entity, draft: Draft): void => {
    for (const name of groups.filter((group) => hasLongLabel(source, group)).flat()) retag(draft, name);
  };
  return { convert };
}

const isOfTexts = memoize((enumeration: Entity) => hasLongLabel(enumeration, ["EnumerationValues"]));

function followEnumeration({ EnumerationReference }: Old<"IfcPropertyEnumeratedValue">, draft: Draft): void {
  if (EnumerationReference !== undefined && isOfTexts(EnumerationReference)) retag(draft, "EnumerationValues");
}

function retag(draft: Draft, attribute: string): void {
  const asText = (value: Value): Value => {
    if (isAggregate(value)) return value.map(asText);
    return isLabel(value) ? { $type: "IfcText", value: value.value } : value;
  };
  const value = draft.get(attribute);
  const reason = `one of its labels has more than ${MAX_LABEL_LENGTH} characters, so each became an IfcText`;
  if (value !== undefined) draft.set(attribute, asText(value), reason);
}
