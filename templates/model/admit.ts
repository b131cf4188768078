import { describeType, takes, type AggregateType, type ValueType } from "../schema/value-type.js";
import type { Binary } from "../values.js";
import { Instance, isAggregate, isBinary, isTagged } from "./instance.js";
import type { Store } from "./store.js";

/**
 * Checks a caller's value against its type and returns the copy to store, so that nothing can change it behind the
 * model's back. `place` names the value in the error.
 */
export function admit(value: unknown, type: ValueType, store: Store, place: string): unknown {
  if (value instanceof Instance) requireMember(value, store, place);
  if (type.kind === "aggregate" && isAggregate(value)) return admitAggregate(value, type, store, place);
  if (type.kind === "select" && isTagged(value) && type.tags.has(value.$type)) {
    const inner = admit(value.value, store.binding.catalog.valueType(value.$type), store, place);
    return Object.freeze({ $type: value.$type, value: inner });
  }
  if (type.kind === "BINARY" && isWellFormedBinary(value)) return copyBinary(value);
  if (isPlainlyOf(value, type)) return value;
  throw new TypeError(`${place}: expected ${expectation(type)}, got ${describeValue(value)}`);
}

/** Refuses anything but an instance that is in the store now. */
export function requireMember(value: unknown, store: Store | undefined, place: string): asserts value is Instance {
  let fault: string;
  if (!(value instanceof Instance)) fault = "is not an entity";
  else if (value.$store !== store)
    fault = value.$store ? "belongs to another model" : "was computed and belongs to no model";
  else if (store?.removed.has(value.$row)) fault = "was removed";
  else return;
  throw new TypeError(`${place}: ${describeValue(value)} ${fault}`);
}

export function requireSize(size: number, type: AggregateType, place: string): void {
  const { min, max } = type;
  if (size >= min && size <= max) return;
  const sizes = min === max ? `${min}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  throw new RangeError(`${place}: ${describeType(type)} takes ${sizes} items, got ${size}`);
}

function isPlainlyOf(value: unknown, type: ValueType): boolean {
  switch (type.kind) {
    case "INTEGER":
      return Number.isInteger(value);
    case "REAL":
    case "NUMBER":
      return Number.isFinite(value);
    case "STRING":
      return typeof value === "string";
    case "BOOLEAN":
      return typeof value === "boolean";
    case "LOGICAL":
      return typeof value === "boolean" || value === "UNKNOWN";
    case "enumeration":
      return typeof value === "string" && type.items.get(value.toUpperCase()) === value;
    default:
      return value instanceof Instance && takes(type, value.$kind.layout);
  }
}

function admitAggregate(items: readonly unknown[], type: AggregateType, store: Store, place: string): unknown {
  const { element, reference } = type;
  requireSize(items.length, type, place);
  return Object.freeze(
    Array.from(items, (item, index) =>
      item === undefined && reference.optional ? undefined : admit(item, element, store, `${place}[${index}]`),
    ),
  );
}

function isWellFormedBinary(value: unknown): value is Binary {
  if (!isBinary(value) || !ArrayBuffer.isView(value.bytes)) return false;
  const { bytes, bitLength } = value;
  return Number.isInteger(bitLength) && bitLength >= 0 && bytes.length === Math.ceil(bitLength / 8);
}

export function copyBinary({ bytes, bitLength }: Binary): Binary {
  const copy = Uint8Array.from(bytes);
  if (bitLength % 8 !== 0) copy[copy.length - 1] = (copy.at(-1) ?? 0) & (0xff00 >> (bitLength % 8));
  return Object.freeze({ bytes: copy, bitLength });
}

function expectation(type: ValueType): string {
  const name = describeType(type);
  if (type.kind === "enumeration") return `an item of ${name}`;
  if (type.kind === "select" && type.tags.size > 0) return `a member of ${name} (a plain value as { $type, value })`;
  if (type.kind === "BINARY") return `${name} as { bytes, bitLength }`;
  return type.names.length > 0 && type.kind === type.kind.toUpperCase() ? `${name} (${type.kind})` : name;
}

export function describeValue(value: unknown): string {
  if (value instanceof Instance) return value.$store === undefined ? value.$type : `${value.$type} #${value.$id}`;
  if (isAggregate(value)) return "an array";
  if (isTagged(value)) return `a value tagged ${JSON.stringify(value.$type)}`;
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
