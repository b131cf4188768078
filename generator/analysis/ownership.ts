import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Expression, Statement } from "../../express/schema/expressions.js";
import { shapeOf } from "../../express/schema/types.js";
import { nodesOf, rootOf } from "../../express/schema/walk.js";
import { isVariable } from "./variables.js";

/** How a local aggregate is changed in place: by `v := v + …`, or also by `v[i] := …`. */
export type Ownership = "grown" | "indexed";

/** The added operand of `v := v + operand`. */
export function growthOf(statement: Statement): Expression | undefined {
  if (statement.kind !== "assignment") return undefined;
  const { target, value } = statement;
  if (target.kind !== "variable" || value.kind !== "binary" || value.operator !== "+") return undefined;
  return isVariable(value.left, target.variable) ? value.right : undefined;
}

/**
 * The locals that get an array of their own. Copying it once, where a value comes in or goes out, keeps a loop that
 * changes it linear.
 */
export function ownedLocals(algorithm: Algorithm): Map<Variable, Ownership> {
  const owned = new Map<Variable, Ownership>();
  if (algorithm.nested.length > 0) return owned;
  for (const node of nodesOf(algorithm)) {
    if (node.kind !== "assignment") continue;
    const root = rootOf(node.target);
    if (root.kind !== "variable" || root.variable.role !== "local" || shapeOf(root.type) !== "aggregate") continue;
    if (root !== node.target) owned.set(root.variable, "indexed");
    else if (growthOf(node) !== undefined && !owned.has(root.variable)) owned.set(root.variable, "grown");
  }
  return owned;
}
