import type { Position } from "../diagnostics.js";
import type { BinaryOperator, Interval, Literal, Repeated, UnaryOperator } from "../syntax/tree.js";
import type { BuiltinName } from "./builtins.js";
import type { Algorithm, Constant, Entity, Enumeration, Role, Variable } from "./declarations.js";
import type { Type } from "./types.js";

export type { BinaryOperator, ComparisonOperator } from "../syntax/tree.js";

export type Expression = { readonly at: Position; readonly type: Type } & (
  | Literal
  | { readonly kind: "self" }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "constant"; readonly constant: Constant }
  | { readonly kind: "population"; readonly entity: Entity }
  | { readonly kind: "item"; readonly enumeration: Enumeration; readonly value: string }
  | { readonly kind: "group"; readonly target: Expression; readonly entity: Entity }
  | {
      readonly kind: "index";
      readonly target: Expression;
      readonly index: Expression;
      readonly last: Expression | undefined;
    }
  | { readonly kind: "builtin"; readonly name: BuiltinName; readonly args: readonly Expression[] }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "query"; readonly variable: Variable; readonly source: Expression; readonly condition: Expression }
  | { readonly kind: "aggregate"; readonly items: readonly Repeated<Expression>[] }
  | Interval<Expression>
  | AttributeAccess
  | Construction
  | Call
);

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { readonly kind: Kind }>;

interface AttributeAccess {
  readonly kind: "attribute";
  readonly target: Expression;
  /** The attributes that the name can mean, by the entity that the target turns out to be. For any other it is `?`. */
  readonly candidates: readonly Role[];
}

interface Construction {
  readonly kind: "construct";
  readonly entity: Entity;
  readonly args: readonly Expression[];
  /** The attribute that each argument fills. */
  readonly attributes: readonly Role["attribute"][];
}

export interface Call {
  readonly kind: "call";
  readonly algorithm: Algorithm;
  readonly args: readonly Expression[];
  /** The parameters' types, with each type label replaced by what this call binds it to. */
  readonly parameterTypes: readonly Type[];
}

/** BEGIN blocks are flattened, and an ALIAS is replaced by what it stands for. */
export type Statement = { readonly at: Position } & (
  | { readonly kind: "assignment"; readonly target: Expression; readonly value: Expression }
  | { readonly kind: "if"; readonly condition: Expression; readonly body: Block; readonly otherwise: Block }
  | {
      readonly kind: "case";
      readonly selector: Expression;
      readonly branches: readonly Branch[];
      readonly otherwise: Block;
    }
  | { readonly kind: "return"; readonly value: Expression | undefined }
  | { readonly kind: "escape" }
  | { readonly kind: "skip" }
  | { readonly kind: "insert"; readonly target: Expression; readonly item: Expression; readonly position: Expression }
  | { readonly kind: "remove"; readonly target: Expression; readonly position: Expression }
  | Repeat
  | Call
);

export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { readonly kind: Kind }>;
export type Block = readonly Statement[];

export interface Branch {
  readonly labels: readonly Expression[];
  readonly body: Block;
}

export interface Counter {
  readonly variable: Variable;
  readonly from: Expression;
  readonly to: Expression;
  readonly by: Expression | undefined;
}

interface Repeat {
  readonly kind: "repeat";
  readonly counter: Counter | undefined;
  readonly whileTrue: Expression | undefined;
  readonly until: Expression | undefined;
  readonly body: Block;
}
