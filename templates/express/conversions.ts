import { isAggregate, isBinary } from "../model/instance.js";
import type { Binary, Logical, Tagged } from "../values.js";
import type { Aggregate } from "./aggregates.js";
import { untag } from "./identity.js";

/** A plain value as the member of a select, or as a GENERIC value that remembers its type. */
export function tag(name: string, value: unknown): Tagged | undefined {
  return value === undefined ? undefined : { $type: name, value };
}

// Each of these takes a value out of a select or a GENERIC, and gives `?` where it is of another kind.

export function asNumber(value: unknown): number | undefined {
  const plain = untag(value);
  return typeof plain === "number" ? plain : undefined;
}

export function asString(value: unknown): string | undefined {
  const plain = untag(value);
  return typeof plain === "string" ? plain : undefined;
}

export function asBinary(value: unknown): Binary | undefined {
  const plain = untag(value);
  return isBinary(plain) ? plain : undefined;
}

export function asBoolean(value: unknown): boolean | undefined {
  const plain = untag(value);
  return typeof plain === "boolean" ? plain : undefined;
}

export function asLogical(value: unknown): Logical | undefined {
  return untag(value) === "UNKNOWN" ? "UNKNOWN" : asBoolean(value);
}

export function asItem<Item extends string>(
  value: unknown,
  enumeration: Readonly<Record<string, Item>>,
): Item | undefined {
  const item = asString(value);
  return item !== undefined && Object.hasOwn(enumeration, item) ? enumeration[item] : undefined;
}

export function asAggregate(value: unknown): Aggregate<unknown> | undefined {
  const plain = untag(value);
  return isAggregate(plain) ? plain : undefined;
}
