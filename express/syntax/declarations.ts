import type { Position } from "../diagnostics.js";
import type { ConstructedType, Expression, Name, Statement, Type } from "./tree.js";

export interface Schema {
  readonly name: Name;
  readonly interfaces: readonly Interface[];
  readonly declarations: readonly Declaration[];
}

/** Clause 11. Without items it brings in everything. */
export interface Interface {
  readonly kind: "use" | "reference";
  readonly schema: Name;
  readonly items: readonly { readonly name: Name; readonly alias: Name | undefined }[] | undefined;
}

/** Clause 9. */
export type Declaration = Entity | TypeDeclaration | Algorithm | Constant | SubtypeConstraint;

export interface WhereRule {
  readonly label: Name | undefined;
  readonly expression: Expression;
  readonly text: string;
}

export interface TypeDeclaration {
  readonly kind: "type";
  readonly name: Name;
  readonly underlying: Type | ConstructedType;
  readonly rules: readonly WhereRule[];
}

export type SupertypeExpression =
  | { readonly kind: "entity"; readonly name: Name }
  | { readonly kind: "oneof" | "and" | "andor"; readonly operands: readonly SupertypeExpression[] };

/** `name`, or `SELF\entity.name`. */
export interface AttributeReference {
  readonly entity: Name | undefined;
  readonly name: Name;
}

export interface Attribute extends AttributeReference {
  readonly kind: "explicit" | "derived" | "inverse";
  readonly renamed: Name | undefined;
  readonly type: Type;
  readonly optional: boolean;
  readonly expression?: Expression;
  readonly inverts?: AttributeReference;
}

export interface UniqueRule {
  readonly label: Name | undefined;
  readonly attributes: readonly AttributeReference[];
}

export interface Entity {
  readonly kind: "entity";
  readonly name: Name;
  readonly abstract: boolean;
  readonly supertypeOf: SupertypeExpression | undefined;
  readonly supertypes: readonly Name[];
  readonly attributes: readonly Attribute[];
  readonly unique: readonly UniqueRule[];
  readonly rules: readonly WhereRule[];
}

export interface SubtypeConstraint {
  readonly kind: "constraint";
  readonly name: Name;
  readonly entity: Name;
  readonly abstract: boolean;
  readonly totalOver: readonly Name[];
  readonly expression: SupertypeExpression | undefined;
}

export interface Constant {
  readonly kind: "constant";
  readonly name: Name;
  readonly type: Type;
  readonly value: Expression;
}

export interface Variable {
  readonly name: Name;
  readonly type: Type;
  /** A procedure's VAR parameter. */
  readonly byReference?: boolean;
  readonly initial?: Expression | undefined;
}

export interface Algorithm {
  readonly kind: "function" | "procedure" | "rule";
  readonly name: Name;
  readonly at: Position;
  readonly parameters: readonly Variable[];
  readonly result: Type | undefined;
  /** The entities after a rule's FOR. */
  readonly populations: readonly Name[];
  readonly declarations: readonly Declaration[];
  readonly locals: readonly Variable[];
  readonly body: readonly Statement[];
  readonly rules: readonly WhereRule[];
}
