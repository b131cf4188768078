import { isAggregate, isTagged } from "../../templates/model/instance.js";
import type { Draft, Value } from "./mappings.js";
import { RELEASES } from "./releases.js";

/** The types that stand for EXPRESS's own in a property. */
const SIMPLE_TYPES = new Map([
  ["BOOLEAN", "IfcBoolean"],
  ["LOGICAL", "IfcLogical"],
  ["INTEGER", "IfcInteger"],
  ["REAL", "IfcReal"],
  ["STRING", "IfcText"],
]);

/** An item of an enumeration, or a value of another type that no property takes, goes as a label or a number. */
function asPropertyValue(given: Value): Value {
  if (!isTagged(given)) return given;
  const { $type, value } = given;
  if (RELEASES.ifc4.binding.typeNames.of($type).has("IfcValue")) return given;
  return { $type: SIMPLE_TYPES.get($type) ?? (typeof value === "number" ? "IfcReal" : "IfcLabel"), value };
}

/** A new property for each value that is set. The values have tags, as `take` gives them. */
export function propertiesOf(draft: Draft, values: Readonly<Record<string, Value>>): Draft[] {
  return Object.entries(values).flatMap(([Name, value]) => {
    if (value === undefined) return [];
    if (isAggregate(value))
      return draft.create("IfcPropertyListValue", { Name, ListValues: value.map(asPropertyValue) });
    if (!isTagged(value)) return draft.create("IfcPropertyReferenceValue", { Name, PropertyReference: value });
    return draft.create("IfcPropertySingleValue", { Name, NominalValue: asPropertyValue(value) });
  });
}

/** Turns attributes into properties of the same names. */
export function takeAsProperties(draft: Draft, attributes: readonly string[], setName: string): Draft[] {
  const reason = `became a property in ${setName}`;
  return propertiesOf(draft, Object.fromEntries(attributes.map((name) => [name, draft.take(name, reason)])));
}

export function canHoldProperties(draft: Draft): boolean {
  return ["IfcObjectDefinition", "IfcProfileDef", "IfcMaterialDefinition"].some((entity) => draft.is(entity));
}

/** Gives an instance a new set of properties, in the way that its kind has them. */
export function attachProperties(draft: Draft, Name: string, Properties: readonly Draft[]): void {
  if (Properties.length === 0) return;
  if (draft.is("IfcProfileDef")) draft.create("IfcProfileProperties", { Name, Properties, ProfileDefinition: draft });
  else if (draft.is("IfcMaterialDefinition"))
    draft.create("IfcMaterialProperties", { Name, Properties, Material: draft });
  else {
    const set = draft.create("IfcPropertySet", { Name, HasProperties: Properties });
    if (draft.is("IfcTypeObject")) draft.append("HasPropertySets", [set], `has the new set ${Name}`);
    else draft.create("IfcRelDefinesByProperties", { RelatedObjects: [draft], RelatingPropertyDefinition: set });
  }
}

/** Keeps attributes that the newer release lacks. On an instance that can have no properties they are left over. */
export function keepAsProperties(draft: Draft, attributes: readonly string[], setName: string): void {
  if (attributes.length === 0 || !canHoldProperties(draft)) return;
  attachProperties(draft, setName, takeAsProperties(draft, attributes, setName));
}
