import type { Instance } from "../../../model/instance.js";
import type { Tagged } from "../../../values.js";
import { isOf, membersAttribute, membersOf, nameOf } from "../../psets/attributes.js";
import { contentOf, valuesOf } from "../../psets/content.js";
import type { UnitAttribute } from "../../psets/si-content.js";
import { isUnread } from "../../psets/unread.js";
import type { Matcher } from "../values/constraint.js";
import { attributeReading, untagged, type Reading } from "../values/reading.js";

/** A property, a quantity, or an attribute of a predefined set. */
export interface Property {
  readonly name: string;
  readonly readings: readonly Reading[];
  /** What it is, if it is of a kind that IDS cannot check. */
  readonly unsupported?: string;
  /** Whether a value was lost to a fault in the file. */
  readonly isUnread: boolean;
}

/** The attributes that a predefined set has from IfcRoot, which are no properties. */
const ROOT = "IfcRoot";

/** The properties of one set whose names match. The values of the others are not looked at. */
export function propertiesIn(set: Instance, isNamed: Matcher): Property[] {
  if (membersAttribute(set) !== undefined)
    return membersOf(set).flatMap((member) => (isNamed(nameOf(member)) ? [propertyFrom(member)] : []));
  if (!isOf(set, "IfcPropertySetDefinition")) return [];
  const attributes = set.$kind.layout.slots.filter(({ owner, name }) => owner !== ROOT && isNamed(name));
  return attributes.flatMap((attribute) => {
    const { name } = attribute;
    const reading = attributeReading(set, attribute);
    if (reading.type.kind === "entity") return [];
    return [{ name, readings: [reading], isUnread: isUnread(set, name) }];
  });
}

function propertyFrom(property: Instance): Property {
  const content = contentOf(property);
  const read = (values: readonly Tagged[], unit: UnitAttribute): Reading[] =>
    values.map((each) => untagged(each, property, unit));
  const readings =
    content.kind === "table"
      ? [...read(content.defining, "DefiningUnit"), ...read(content.defined, "DefinedUnit")]
      : read(valuesOf(content), "Unit");
  const isSupported = !["reference", "complex", "unknown"].includes(content.kind);
  return {
    name: nameOf(property),
    readings,
    ...(!isSupported && { unsupported: property.$type }),
    isUnread: property.$kind.layout.slots.some(({ name }) => /Values?$/.test(name) && isUnread(property, name)),
  };
}
