import { ts } from "ts-morph";
import { symbolOf } from "./site.js";

/** The expressions that a node's value can come from: through brackets, casts, conditions and variables' first values. */
export function expressionsBehind(checker: ts.TypeChecker, start: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  // A set visits what is added on the way, and ends a cycle.
  const pending = new Set([start]);
  for (const node of pending) {
    const sources = sourcesOf(checker, node);
    if (sources.length === 0) found.push(node);
    for (const source of sources) pending.add(source);
  }
  return found;
}

function sourcesOf(checker: ts.TypeChecker, node: ts.Node): ts.Node[] {
  const isWrapper =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node);
  if (isWrapper) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node))
    return /^(\?\?|\|\||&&)$/.test(node.operatorToken.getText()) ? [node.left, node.right] : [];
  const symbol = ts.isShorthandPropertyAssignment(node)
    ? checker.getShorthandAssignmentValueSymbol(node)
    : (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && symbolOf(checker, node);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target ? target.valueDeclaration : undefined;
  if (declaration === undefined) return [];
  if (ts.isShorthandPropertyAssignment(declaration)) return [declaration];
  const hasValue =
    ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration) || ts.isParameter(declaration);
  return hasValue && declaration.initializer ? [declaration.initializer] : [];
}

/** Each node of a file. Not recursive: a long chain of calls or operators is a deep tree. */
export function nodesIn(file: ts.SourceFile): ts.Node[] {
  const hasTypesInComments = /\.[cm]?jsx?$/.test(file.fileName);
  const nodes: ts.Node[] = [file];
  for (const node of nodes) {
    ts.forEachChild(node, (child) => {
      if (!ts.isJSDocLinkLike(child)) nodes.push(child);
    });
    if (hasTypesInComments) nodes.push(...((node as { jsDoc?: readonly ts.JSDoc[] }).jsDoc ?? []));
  }
  return nodes;
}
