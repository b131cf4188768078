import type { Schema, Variable } from "../../../express/schema/declarations.js";
import type { Expression } from "../../../express/schema/expressions.js";
import type { Phrases } from "../phrases.js";

/** What the names in an expression mean. */
export interface Context {
  readonly schema: Schema;
  readonly phrases: Phrases;
  /** How many queries are around the expression. */
  readonly depth: number;
  /** The depth of each query's variable. */
  readonly members: ReadonlyMap<Variable, number>;
  /** The local variables of a global rule that keep their initial value. */
  readonly definitions: ReadonlyMap<Variable, Expression>;
}

/** The expression that a local variable stands for. */
export function expand(context: Context, node: Expression): Expression {
  return (node.kind === "variable" ? context.definitions.get(node.variable) : undefined) ?? node;
}

/** The first argument, if the expression calls this built-in function. */
export function argumentOf(node: Expression, name: string): Expression | undefined {
  return node.kind === "builtin" && node.name === name ? node.args[0] : undefined;
}
