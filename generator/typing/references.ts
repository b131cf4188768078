import { constantNumber } from "../../express/schema/constant-value.js";
import { isNamed, type AggregateType, type Type } from "../../express/schema/types.js";
import type { AggregateReference, TypeReference } from "../../templates/descriptors.js";
import { sizeRange, type SizeRange } from "../../templates/schema/bounds.js";
import type { Names } from "../naming/names.js";

export function boundsOf({
  collection,
  lower,
  upper,
}: AggregateType): Pick<AggregateReference, "kind" | "lower" | "upper"> {
  const kind = collection === "aggregate" ? "LIST" : (collection.toUpperCase() as AggregateReference["kind"]);
  const [low, high] = [constantNumber(lower), constantNumber(upper)];
  return {
    kind,
    ...(low !== undefined && (low !== 0 || kind === "ARRAY") && { lower: low }),
    ...(high !== undefined && { upper: high }),
  };
}

export function sizesOf(type: AggregateType): SizeRange {
  return sizeRange(boundsOf(type));
}

/** A type as descriptors give it. */
export function referenceTo(type: Type, names: Names): TypeReference {
  if (isNamed(type)) return names.declared(type);
  switch (type.kind) {
    case "aggregate":
      return {
        ...boundsOf(type),
        of: referenceTo(type.element, names),
        ...(type.unique && { unique: true }),
        ...(type.optional && { optional: true }),
      };
    case "union":
      return { kind: "SELECT", members: type.members.map((member) => names.declared(member)) };
    case "string":
    case "binary": {
      const kind = type.kind === "string" ? "STRING" : "BINARY";
      const width = constantNumber(type.width);
      return width === undefined ? kind : { kind, width, ...(type.fixed && { fixed: true }) };
    }
    case "indeterminate":
      return "GENERIC";
    default:
      return type.kind.toUpperCase();
  }
}
