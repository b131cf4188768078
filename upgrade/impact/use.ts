import { ts } from "ts-morph";
import { withWrappers, type Span } from "./site.js";

/** What code does with an attribute. With neither part, it only names it. */
export interface Use {
  /** `guarded` where the code is ready for `undefined`. */
  readonly read?: "plain" | "guarded";
  /** The accesses and calls that follow the read, as `.Name.trim()` does in `a.b.Name.trim()`. */
  readonly sequel?: Span | undefined;
  /** `within` is where the compiler would object. */
  readonly write?: { readonly value: ts.Node; readonly within: ts.Node };
}

/** The use that is made of `a.b` or `a["b"]`. */
export function useOf(access: ts.Node): Use {
  const node = withWrappers(access);
  const { parent } = node;
  if (!ts.isBinaryExpression(parent))
    return { read: isGuard(parent, node) ? "guarded" : "plain", sequel: sequelOf(node) };
  const { kind } = parent.operatorToken;
  if (parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment) {
    const write = { value: parent.right, within: parent };
    return kind === ts.SyntaxKind.EqualsToken ? { write } : { write, read: "plain" };
  }
  const isFallback = parent.left === node && ["??", "||", "&&"].includes(parent.operatorToken.getText());
  const isTest =
    /^[!=]==?$/.test(parent.operatorToken.getText()) &&
    [parent.left, parent.right].some((side) => /^(undefined|null)$/.test(side.getText()));
  return { read: isFallback || isTest ? "guarded" : "plain" };
}

function sequelOf(node: ts.Node): Span | undefined {
  const goesOn = (part: ts.Node, { parent } = part): boolean =>
    (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent) || ts.isCallExpression(parent)) &&
    parent.expression === part;
  let last = node;
  while (goesOn(last)) last = withWrappers(last.parent);
  return last === node ? undefined : { start: node.end, end: last.end };
}

function isGuard(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isOptionalChain(parent))
    return parent.expression === node && "questionDotToken" in parent && Boolean(parent.questionDotToken);
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  return (
    ts.isIfStatement(parent) ||
    ts.isTypeOfExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition === node)
  );
}
