/** EXPRESS's LOGICAL. Only `false` breaks a rule. */
export type Logical = boolean | "UNKNOWN";

/** EXPRESS's BINARY. The first bit is the highest of the first byte; unused bits of the last byte are zero. */
export interface Binary {
  readonly bytes: Uint8Array;
  readonly bitLength: number;
}

/** A member of a SELECT that is no entity, with the name of its type. */
export interface Tagged<Name extends string = string, Value = unknown> {
  readonly $type: Name;
  readonly value: Value;
}

/** The `$type` of records whose entity `--only` left out. They have only the attributes of the supertypes that were kept. */
export type Opaque<Name extends string = string> = Name;

/** What every entity instance has. */
export interface Entity<Name extends string = string> {
  /** The instance number. It is 0 for a value that a rule or derived attribute built, which belongs to no model. */
  readonly $id: number;
  /** The entity's name, as the schema spells it. */
  readonly $type: Name;
}
