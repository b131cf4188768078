import type { Algorithm, Variable } from "../../express/schema/declarations.js";
import type { Expression, Statement, StatementOf } from "../../express/schema/expressions.js";
import { descendants, nodesOf, rootOf, withNested, type Node } from "../../express/schema/walk.js";

export function isVariable(node: Expression | undefined, variable: Variable): boolean {
  return node?.kind === "variable" && node.variable === variable;
}

/** Whether the statement is `variable := …`, as opposed to an assignment to a part of it. */
export function isAssignmentTo(
  statement: Statement | undefined,
  variable: Variable,
): statement is Statement & StatementOf<"assignment"> {
  return statement?.kind === "assignment" && isVariable(statement.target, variable);
}

/** The variables that are read or assigned anywhere inside the nodes. */
export function variablesIn(nodes: readonly Node[]): Set<Variable> {
  return new Set(descendants(nodes).flatMap((node) => (node.kind === "variable" ? [node.variable] : [])));
}

function targetsOf(node: Node): readonly Expression[] {
  if (node.kind === "assignment" || node.kind === "insert" || node.kind === "remove") return [node.target];
  return node.kind === "call"
    ? node.args.filter((_, index) => node.algorithm.parameters[index]?.role === "var-parameter")
    : [];
}

/** The variables that are changed, whole or in part, anywhere inside the nodes. */
export function variablesChangedIn(nodes: readonly Node[]): Set<Variable> {
  return rootVariables(descendants(nodes).flatMap(targetsOf));
}

/** The same for an algorithm and those nested in it. */
export function changedVariables(algorithm: Algorithm): Set<Variable> {
  return rootVariables(withNested(algorithm).flatMap(nodesOf).flatMap(targetsOf));
}

function rootVariables(targets: readonly Expression[]): Set<Variable> {
  return new Set(targets.map(rootOf).flatMap((root) => (root.kind === "variable" ? [root.variable] : [])));
}

/** The variables that take part in a test of equality or of type, by which TypeScript may narrow them. */
export function variablesTestedIn(nodes: readonly Node[]): Set<Variable> {
  const operands = descendants(nodes).flatMap((node): readonly Node[] => {
    if (node.kind === "case") return [node.selector, ...node.branches.flatMap(({ labels }) => labels)];
    if (node.kind === "builtin" && node.name === "TYPEOF") return node.args;
    return node.kind === "binary" && ["=", "<>", ":=:", ":<>:", "IN"].includes(node.operator) ? [node] : [];
  });
  return variablesIn(operands);
}
