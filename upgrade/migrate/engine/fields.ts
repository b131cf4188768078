import { Instance, isAggregate, isBinary, isTagged, valuesOf } from "../../../templates/model/instance.js";
import type { ValueType } from "../../../templates/schema/value-type.js";
import type { Value } from "../mappings.js";

/** An attribute's value between two releases. */
export interface Field {
  readonly value: unknown;
  /** Its type in the older release. Absent where a mapping gave the value. */
  readonly type?: ValueType | undefined;
  /** Its name in the older release, under which the report lists it. */
  readonly formerName?: string | undefined;
  /** If so and it is unset, the fault is the original's, and no reason to drop the instance. */
  readonly wasRequired?: boolean;
}

export type Fields = Map<string, Field>;

export function fieldsOf(instance: Instance): Fields {
  const { layout, slotTypes } = instance.$kind;
  const values = valuesOf(instance);
  const fields: Fields = new Map();
  for (const { name, position, optional, derivation } of layout.slots) {
    const value = values[position];
    if (derivation !== undefined || (optional && value === undefined)) continue;
    fields.set(name, { value, type: slotTypes[position], formerName: name, wasRequired: !optional });
  }
  return fields;
}

export function tagOf(type: ValueType): string {
  return type.names[0] ?? type.kind;
}

/** The value with the name of its type, so that it keeps its meaning away from its attribute. */
export function withTags(value: unknown, type: ValueType | undefined): Value {
  if (value === undefined || type === undefined || value instanceof Instance || isTagged(value)) return value as Value;
  if (type.kind !== "aggregate" || type.names.length > 0 || !isAggregate(value)) return { $type: tagOf(type), value };
  return value.map((item) => withTags(item, type.element));
}

/** In full, because the report is all that is left of a dropped value. */
export function show(value: unknown): string {
  if (value instanceof Instance) return `${value.$type} #${value.$id}`;
  if (isAggregate(value)) return `(${value.map(show).join(", ")})`;
  if (isTagged(value)) return `${value.$type}(${show(value.value)})`;
  if (isBinary(value)) return `${value.bitLength} bits, ${Buffer.from(value.bytes).toString("hex")}`;
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
