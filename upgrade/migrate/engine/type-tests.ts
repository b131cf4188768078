import type { EntityKind } from "../../../templates/model/entity-kind.js";
import { isBinary } from "../../../templates/model/instance.js";
import type { ValueType } from "../../../templates/schema/value-type.js";

export function acceptsEntity(type: ValueType, { typeNames }: EntityKind): boolean {
  if (type.kind === "entity") return typeNames.has(type.entity);
  return type.kind === "select" && type.names.some((name) => typeNames.has(name));
}

/** For a value that is no reference and no aggregate, and has no tag. */
export function acceptsPlain(type: ValueType, value: unknown): boolean {
  const { kind } = type;
  if (typeof value === "number") {
    return kind === "INTEGER"
      ? Number.isInteger(value)
      : (kind === "REAL" || kind === "NUMBER") && Number.isFinite(value);
  }
  if (typeof value === "boolean") return kind === "BOOLEAN" || kind === "LOGICAL";
  if (typeof value !== "string") return kind === "BINARY" && isBinary(value);
  if (kind === "enumeration") return type.items.get(value) === value;
  return kind === "STRING" || (kind === "LOGICAL" && value === "UNKNOWN");
}
