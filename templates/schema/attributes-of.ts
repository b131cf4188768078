import type { SchemaDescriptor, TypeReference } from "../descriptors.js";
import { Catalog } from "./catalog.js";

export interface AttributeSummary {
  readonly name: string;
  /** The entity that first declares it. */
  readonly owner: string;
  readonly kind: "explicit" | "derived" | "inverse";
  /** Its place in a record, from 1. An explicit attribute keeps it where a subtype derives the value. */
  readonly position: number | undefined;
  readonly type: TypeReference;
  readonly optional: boolean;
}

/** Every attribute of an entity, inherited ones first. Those with a position are in file order. */
export function attributesOf(schema: SchemaDescriptor, entity: string): AttributeSummary[] {
  return Catalog.of(schema)
    .layout(entity)
    .members.map(({ name, owner, position, type, optional, derivation, inverse }) => ({
      name,
      owner,
      kind: inverse ? "inverse" : derivation ? "derived" : "explicit",
      position: position < 0 ? undefined : position + 1,
      type,
      optional,
    }));
}
