import { ts } from "ts-morph";
import { withWrappers } from "./site.js";

/** What code does with an attribute. With neither part, it only names it. */
export interface Use {
  /** `guarded` where the code is ready for `undefined`. */
  readonly read?: "plain" | "guarded";
  /** `within` is where the compiler would object. */
  readonly write?: { readonly value: ts.Node; readonly within: ts.Node };
}

/** The use that is made of `a.b` or `a["b"]`. */
export function useOf(access: ts.Node): Use {
  const node = withWrappers(access);
  const { parent } = node;
  if (!ts.isBinaryExpression(parent)) return { read: isGuard(parent, node) ? "guarded" : "plain" };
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

function isGuard(parent: ts.Node, node: ts.Node): boolean {
  if (ts.isOptionalChain(parent))
    return "questionDotToken" in parent && parent.questionDotToken !== undefined && parent.expression === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  return ts.isIfStatement(parent) || (ts.isConditionalExpression(parent) && parent.condition === node);
}
