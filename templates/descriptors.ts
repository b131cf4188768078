/** Plain data about every declaration of a schema. Names are spelled as in the schema. */
export interface SchemaDescriptor {
  readonly name: string;
  readonly entities: Readonly<Record<string, EntityDescriptor>>;
  readonly types: Readonly<Record<string, TypeDescriptor>>;
  /** The entities that `--only` left out, with their supertypes. Their records are read only as far as those go. */
  readonly opaque?: Readonly<Record<string, readonly string[]>>;
}

interface DeclarationDescriptor {
  /** Its names in TYPEOF where it comes from another schema, in upper case. Otherwise the one name is `SCHEMA.NAME`. */
  readonly qualifiedNames?: readonly string[];
}

/** An entity's own part. `attributesOf` adds what it inherits. */
export interface EntityDescriptor extends DeclarationDescriptor {
  readonly abstract?: true;
  /** It is listed in `SchemaDescriptor.opaque`, and has more attributes than are known. */
  readonly opaque?: true;
  readonly supertypes?: readonly string[];
  readonly subtypes?: readonly string[];
  /** The explicit attributes that it adds, in file order. */
  readonly attributes?: readonly AttributeDescriptor[];
  /** Inherited explicit attributes that it narrows or renames. */
  readonly redeclared?: readonly AttributeDescriptor[];
  readonly derived?: readonly AttributeDescriptor[];
  readonly inverses?: readonly InverseDescriptor[];
  readonly unique?: readonly UniqueDescriptor[];
}

export interface MemberDescriptor {
  readonly name: string;
  /** `Owner_name`, where some entity inherits two attributes of this name. */
  readonly qualifiedName?: string;
  /** `Owner.name` of the first declaration. */
  readonly redeclares?: string;
}

export interface AttributeDescriptor extends MemberDescriptor {
  readonly type: TypeReference;
  /** For a derived attribute: it can be indeterminate in a well-typed model. */
  readonly optional?: true;
}

export interface InverseDescriptor extends MemberDescriptor {
  /** The referring entity. */
  readonly entity: string;
  /** `Owner.name` of the first declaration of the attribute through which it refers. */
  readonly attribute: string;
  /** Absent where there must be exactly one referrer. */
  readonly kind?: "SET" | "BAG";
  readonly lower?: number;
  readonly upper?: number;
}

export interface UniqueDescriptor {
  readonly label: string;
  /** `Owner.name` of each attribute's first declaration. */
  readonly attributes: readonly string[];
}

export type TypeDescriptor = DeclarationDescriptor &
  (
    | { readonly kind: "defined"; readonly type: TypeReference }
    | { readonly kind: "enumeration"; readonly items: readonly string[] }
    | { readonly kind: "select"; readonly members: readonly string[] }
  );

/** A string is an entity, a type, or one of INTEGER, REAL, NUMBER, STRING, BINARY, BOOLEAN, LOGICAL and GENERIC. */
export type TypeReference = string | SizedReference | AggregateReference | SelectReference;

export interface SizedReference {
  readonly kind: "STRING" | "BINARY";
  readonly width: number;
  readonly fixed?: true;
}

export interface AggregateReference {
  readonly kind: "ARRAY" | "LIST" | "SET" | "BAG";
  /** The first index of an ARRAY, the least size of the others. Absent where it is not a constant. */
  readonly lower?: number;
  /** The last index of an ARRAY, the greatest size of the others. Absent where it is `?` or not a constant. */
  readonly upper?: number;
  readonly of: TypeReference;
  readonly unique?: true;
  readonly optional?: true;
}

/** What is left of a SELECT where a subtype narrows an attribute to some members. They keep their tags. */
export interface SelectReference {
  readonly kind: "SELECT";
  readonly members: readonly string[];
}

/** Hashes of normalised syntax trees, by `Owner.label`, `Owner.attribute` or name. */
export type Hashes = Readonly<
  Record<"rules" | "functions" | "derived" | "constants", Readonly<Record<string, string>>>
>;
