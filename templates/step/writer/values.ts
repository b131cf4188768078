import { describeValue } from "../../model/admit.js";
import { inexactLiteralsOf, type InexactLiteral } from "../../model/inexact.js";
import { Instance, isAggregate, isBinary, isTagged } from "../../model/instance.js";
import type { Catalog } from "../../schema/catalog.js";
import type { Member } from "../../schema/layout.js";
import type { ValueType } from "../../schema/value-type.js";
import { keptTextOf, type KeptText } from "./kept-literals.js";
import { printBinary, printInteger, printReal, printString } from "./literals.js";

export function printRecord(instance: Instance, values: readonly unknown[]): string {
  const literals = inexactLiteralsOf(instance);
  const { slots } = instance.$kind.layout;
  const attributes = slots.map((slot) => printAttribute(instance, slot, values[slot.position], literals));
  return `${printHead(instance)}${attributes.join()});`;
}

/** Up to the first attribute. */
export function printHead({ $id, $type }: Instance): string {
  return `#${$id}=${$type.toUpperCase()}(`;
}

export function printAttribute(
  owner: Instance,
  slot: Member,
  value: unknown,
  literals: readonly InexactLiteral[],
): string {
  if (slot.derivation !== undefined) return "*";
  const { binding, slotTypes } = owner.$kind;
  try {
    return printValue(value, slotTypes[slot.position], binding.catalog, keptTextOf(literals, slot.name));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new TypeError(`${describeValue(owner)}.${slot.name}: ${reason}`, { cause });
  }
}

/** The value decides the form, so that one of the wrong type is still legal text; the type settles what it leaves open. */
export function printValue(value: unknown, type: ValueType | undefined, catalog: Catalog, kept?: KeptText): string {
  if (value === undefined) return "$";
  if (value instanceof Instance && value.$store !== undefined) return `#${value.$id}`;
  if (typeof value === "number" && Number.isFinite(value)) {
    const text = kept?.(value);
    if (text !== undefined) return type?.kind === "REAL" && /^[-+]?\d+$/.test(text) ? `${text}.` : text;
    return type?.kind === "INTEGER" && Number.isInteger(value) ? printInteger(value) : printReal(value);
  }
  if (typeof value === "string") {
    if (type?.kind === "enumeration" && /^\w+$/.test(value)) return `.${value.toUpperCase()}.`;
    if (value === "UNKNOWN" && (type?.kind === "LOGICAL" || type?.kind === "BOOLEAN")) return ".U.";
    return kept?.(value) ?? printString(value);
  }
  if (typeof value === "boolean") return value ? ".T." : ".F.";
  if (isAggregate(value)) {
    const element = type?.kind === "aggregate" ? type.element : undefined;
    return `(${value.map((item) => printValue(item, element, catalog, kept)).join()})`;
  }
  if (isTagged(value)) {
    return `${value.$type.toUpperCase()}(${printValue(value.value, catalog.valueType(value.$type), catalog, kept)})`;
  }
  if (isBinary(value)) return printBinary(value);
  throw new TypeError(`${describeValue(value)} cannot be written`);
}
