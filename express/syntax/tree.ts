import type { Position } from "../diagnostics.js";

export interface Name {
  readonly text: string;
  readonly at: Position;
}

export type UnaryOperator = "+" | "-" | "NOT";
export type ComparisonOperator = "=" | "<>" | "<" | "<=" | ">" | ">=" | ":=:" | ":<>:";
export type BinaryOperator =
  ComparisonOperator | ("IN" | "LIKE" | "AND" | "OR" | "XOR") | ("+" | "-" | "*" | "/" | "DIV" | "MOD" | "**" | "||");

export type Literal =
  | { readonly kind: "number"; readonly value: number; readonly integer: boolean }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "bits"; readonly value: string }
  | { readonly kind: "logical"; readonly value: boolean | "UNKNOWN" }
  | { readonly kind: "indeterminate" };

/** Clause 12. */
export type Expression = { readonly at: Position } & (
  | Literal
  | { readonly kind: "self" }
  | { readonly kind: "name"; readonly name: Name }
  | { readonly kind: "call"; readonly name: Name; readonly args: readonly Expression[] }
  | { readonly kind: "attribute"; readonly target: Expression; readonly name: Name }
  | { readonly kind: "group"; readonly target: Expression; readonly name: Name }
  | {
      readonly kind: "index";
      readonly target: Expression;
      readonly index: Expression;
      readonly last: Expression | undefined;
    }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "query"; readonly variable: Name; readonly source: Expression; readonly condition: Expression }
  | { readonly kind: "aggregate"; readonly items: readonly Repeated<Expression>[] }
  | Interval<Expression>
);

export interface Repeated<Operand> {
  readonly value: Operand;
  readonly times: Operand | undefined;
}

export interface Interval<Operand> {
  readonly kind: "interval";
  readonly low: Operand;
  readonly lowOperator: "<" | "<=";
  readonly item: Operand;
  readonly highOperator: "<" | "<=";
  readonly high: Operand;
}

export type SimpleKind = "integer" | "real" | "number" | "string" | "binary" | "boolean" | "logical";
export type Collection = "array" | "list" | "set" | "bag" | "aggregate";

/** Clause 8. */
export type Type =
  | { readonly kind: "named"; readonly name: Name }
  | {
      readonly kind: "simple";
      readonly simple: SimpleKind;
      readonly width: Expression | undefined;
      readonly fixed: boolean;
    }
  | { readonly kind: "generic"; readonly label: Name | undefined; readonly entityOnly: boolean; readonly at: Position }
  | AggregateType;

export interface AggregateType {
  readonly kind: "aggregate";
  readonly at: Position;
  readonly collection: Collection;
  readonly bounds: readonly [Expression, Expression] | undefined;
  readonly optional: boolean;
  readonly unique: boolean;
  readonly element: Type;
}

export interface ConstructedType {
  readonly kind: "enumeration" | "select";
  readonly extensible: boolean;
  readonly entityOnly: boolean;
  readonly basedOn: Name | undefined;
  readonly names: readonly Name[];
}

/** Clause 13. */
export type Statement = { readonly at: Position } & (
  | { readonly kind: "block"; readonly body: readonly Statement[] }
  | { readonly kind: "alias"; readonly name: Name; readonly target: Expression; readonly body: readonly Statement[] }
  | { readonly kind: "assignment"; readonly target: Expression; readonly value: Expression }
  | { readonly kind: "call"; readonly name: Name; readonly args: readonly Expression[] }
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly body: readonly Statement[];
      readonly otherwise: readonly Statement[];
    }
  | {
      readonly kind: "case";
      readonly selector: Expression;
      readonly branches: readonly Branch[];
      readonly otherwise: Statement | undefined;
    }
  | { readonly kind: "return"; readonly value: Expression | undefined }
  | { readonly kind: "escape" | "skip" }
  | Repeat
);

export interface Branch {
  readonly labels: readonly Expression[];
  readonly body: Statement;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly counter:
    | { readonly name: Name; readonly from: Expression; readonly to: Expression; readonly by: Expression | undefined }
    | undefined;
  readonly whileTrue: Expression | undefined;
  readonly until: Expression | undefined;
  readonly body: readonly Statement[];
}
