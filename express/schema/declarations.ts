import type { Position } from "../diagnostics.js";
import type { Expression, Statement } from "./expressions.js";
import type { Type } from "./types.js";

/** A SCHEMA with all that it takes from others. Every name in it is linked to its declaration. */
export interface Schema extends Declared {
  readonly entities: readonly Entity[];
  readonly types: readonly TypeDeclaration[];
  readonly constants: readonly Constant[];
  readonly functions: readonly Algorithm[];
  readonly procedures: readonly Algorithm[];
  readonly rules: readonly Algorithm[];
  /** By the upper-case `SCHEMA.NAME` that TYPEOF and USEDIN use. */
  readonly qualified: ReadonlyMap<string, NamedType>;
}

export interface Declared {
  readonly name: string;
  readonly at: Position;
}

export type NamedType = Entity | TypeDeclaration;
export type TypeDeclaration = DefinedType | Enumeration | Select;

interface DeclaredType extends Declared {
  /** Upper-case `SCHEMA.NAME`, for its own schema and for each that takes it in. */
  readonly qualifiedNames: readonly string[];
  readonly rules: readonly WhereRule[];
}

export interface WhereRule {
  /** Its position from 1, where the schema gives it no label. */
  readonly label: string;
  readonly at: Position;
  readonly expression: Expression;
  /** The expression as the schema writes it. */
  readonly text: string;
}

export interface DefinedType extends DeclaredType {
  readonly kind: "defined";
  readonly underlying: Type;
}

export interface Enumeration extends DeclaredType {
  readonly kind: "enumeration";
  /** Those of the types that it extends and that extend it too. */
  readonly items: readonly string[];
  /** The first of the enumerations that it is BASED_ON. */
  readonly root?: Enumeration;
}

export interface Select extends DeclaredType {
  readonly kind: "select";
  /** Those of the types that it extends and that extend it too. */
  readonly members: readonly NamedType[];
}

export interface Entity extends DeclaredType {
  readonly kind: "entity";
  readonly abstract: boolean;
  readonly supertypes: readonly Entity[];
  readonly subtypes: readonly Entity[];
  /** The operands of each ONEOF that constrains its subtypes, as far as they are single entities. */
  readonly oneOf?: readonly (readonly Entity[])[];
  /** All its supertypes, each before its subtypes, and last the entity itself. */
  readonly lineage: ReadonlySet<Entity>;
  /** Its own, redeclarations included. */
  readonly attributes: readonly Attribute[];
  readonly unique: readonly UniqueRule[];
}

export interface Attribute extends Declared {
  readonly kind: "explicit" | "derived" | "inverse";
  readonly owner: Entity;
  readonly type: Type;
  readonly optional: boolean;
  /** The inherited declaration that it replaces. */
  readonly redeclares: Attribute | undefined;
  /** Of a derived attribute. */
  readonly expression: Expression | undefined;
  /** Of an inverse. */
  readonly inverts: Role | undefined;
}

/** An attribute, as the instances of one entity have it. */
export interface Role {
  readonly entity: Entity;
  readonly attribute: Attribute;
}

export interface UniqueRule {
  readonly label: string;
  readonly attributes: readonly Attribute[];
}

export interface Constant extends Declared {
  readonly kind: "constant";
  readonly type: Type;
  readonly value: Expression;
}

export interface Variable extends Declared {
  readonly kind: "variable";
  readonly role: "parameter" | "var-parameter" | "local" | "constant" | "counter" | "element";
  readonly type: Type;
  readonly initial: Expression | undefined;
}

export interface Algorithm extends Declared {
  readonly kind: "function" | "procedure" | "rule";
  readonly parameters: readonly Variable[];
  readonly result: Type | undefined;
  /** The entities after a rule's FOR. */
  readonly populations: readonly Entity[];
  /** Its own constants, then its LOCAL block. */
  readonly locals: readonly Variable[];
  /** The functions and procedures declared inside it. Entities and types declared there are listed in the schema. */
  readonly nested: readonly Algorithm[];
  readonly body: readonly Statement[];
  readonly rules: readonly WhereRule[];
}
