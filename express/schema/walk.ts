import type { Algorithm } from "./declarations.js";
import type { Block, Expression, Statement } from "./expressions.js";

export type Node = Expression | Statement;

/** The expressions and statements directly inside a node, in the order of the text. */
export function childrenOf(node: Node): Node[] {
  return parts(node).filter((part) => part !== undefined);
}

function parts(node: Node): readonly (Node | undefined)[] {
  switch (node.kind) {
    case "attribute":
    case "group":
      return [node.target];
    case "index":
      return [node.target, node.index, node.last];
    case "builtin":
    case "call":
    case "construct":
      return node.args;
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "interval":
      return [node.low, node.item, node.high];
    case "query":
      return [node.source, node.condition];
    case "aggregate":
      return node.items.flatMap(({ value, times }) => [value, times]);
    case "assignment":
      return [node.target, node.value];
    case "if":
      return [node.condition, ...node.body, ...node.otherwise];
    case "case":
      return [node.selector, ...node.branches.flatMap(({ labels, body }) => [...labels, ...body]), ...node.otherwise];
    case "repeat":
      return [node.counter?.from, node.counter?.to, node.counter?.by, node.whileTrue, node.until, ...node.body];
    case "return":
      return [node.value];
    case "insert":
      return [node.target, node.item, node.position];
    case "remove":
      return [node.target, node.position];
    default:
      return [];
  }
}

/** The nodes and everything inside them. */
export function descendants(nodes: readonly Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    descendants(childrenOf(node), found);
  }
  return found;
}

/** All that an algorithm evaluates itself: initial values, statements and rules. */
export function nodesOf({ locals, body, rules }: Algorithm): Node[] {
  return descendants([
    ...locals.flatMap(({ initial }) => initial ?? []),
    ...body,
    ...rules.map(({ expression }) => expression),
  ]);
}

/** The algorithm and those declared inside it, at any depth. */
export function withNested(algorithm: Algorithm): Algorithm[] {
  return [algorithm, ...algorithm.nested.flatMap(withNested)];
}

/** The start of a chain of qualifiers, such as `v` in `v.items[1]`. */
export function rootOf(expression: Expression): Expression {
  return "target" in expression ? rootOf(expression.target) : expression;
}

/** Whether control never reaches the end of the block. */
export function alwaysLeaves(block: Block): boolean {
  return block.some((statement) => {
    if (statement.kind === "if") return alwaysLeaves(statement.body) && alwaysLeaves(statement.otherwise);
    if (statement.kind === "case")
      return statement.branches.every(({ body }) => alwaysLeaves(body)) && alwaysLeaves(statement.otherwise);
    return statement.kind === "return" || statement.kind === "escape" || statement.kind === "skip";
  });
}
